-- RUN: %runs %s -i%S/Inputs
-- Data.Set on seeded sets.
import Data.List (sort)
import Data.Set qualified as S
import Support

elements :: [[Int]]
elements = lists 1 25 (-20, 20)

sets :: [S.Set Int]
sets = map S.fromList elements

probes :: [Int]
probes = [-21, -7, 0, 1, 6, 19]

one :: Show r => String -> (S.Set Int -> r) -> IO ()
one label f = digest label (map f sets)

keyed :: Show r => String -> (Int -> S.Set Int -> r) -> IO ()
keyed label f = digest label [f key m | m <- sets, key <- probes]

two :: Show r => String -> (S.Set Int -> S.Set Int -> r) -> IO ()
two label f = digest label [f x y | x <- take 14 sets, y <- take 14 sets]

main :: IO ()
main = do
  digest "building"
    [(S.fromAscList (sort xs), foldr S.insert S.empty xs == S.unions (map S.singleton xs)) | xs <- elements]
  one "round trip"
    (\s -> (S.fromDistinctAscList (S.toList s) == s, read (show s) == s, Just s, S.size s, S.null s, S.toDescList s))
  one "folds" (\s -> (S.foldr (-) 1 s, S.foldl (-) 1 s, S.foldr' (-) 1 s, S.foldl' (-) 1 s))
  one "map" (\s -> (S.map (`div` 3) s, S.filter even s, S.partition even s, S.unions (S.splitRoot s) == s))
  one "ends"
    (\s -> (S.minView s, S.maxView s, S.deleteMin s, S.deleteMax s, S.findMin s, S.findMax s, S.deleteFindMin s))
  keyed "one element"
    (\x s -> (S.member x s, S.insert x s, S.delete x s, S.alterF (\present -> [present, not present]) x s))
  keyed "neighbours" (\x s -> [f x s | f <- [S.lookupLT, S.lookupLE, S.lookupGE, S.lookupGT]])
  keyed "split" (\x s -> (S.split x s, S.splitMember x s))
  two "combine" (\x y -> (S.union x y, x S.\\ y, S.intersection x y, S.disjoint x y))
  two "order" (\x y -> (x == y, compare x y, S.isSubsetOf x y, S.isSubsetOf x (x <> y), S.isProperSubsetOf x (y <> x)))
  keyed "positions" (\n s -> (S.lookupIndex n s, S.splitAt n s, S.spanAntitone (< n) s, S.elemAt n s, S.deleteAt n s))
  one "Foldable"
    (\s -> (foldMap show s, sum s, length s, elem 3 s, S.fromDescList (S.toDescList s) == s, minimum s, maximum s))
  one "powerSet" (\s -> let subsets = S.powerSet (S.take 5 s) in (S.valid subsets && all S.valid subsets, subsets))
  two "products" (\x y -> (S.cartesianProduct (S.take 3 x) (S.take 3 y), S.disjointUnion x y))
