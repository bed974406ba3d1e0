-- RUN: %runs %s -i%S/Inputs
-- Data.IntMap and Data.IntMap.Strict on seeded maps.
import Data.IntMap qualified as M
import Data.IntMap.Strict qualified as S
import Data.List (sortOn)
import Support

-- | Small keys of both signs, and some that differ in the highest bits.
keys :: [[Int]]
keys = map (map spread) (lists 1 25 (-24, 24))
  where
    spread n = if abs n > 20 then n * 2 ^ (61 :: Int) + n `mod` 2 else n

probes :: [Int]
probes = [minBound, -21, -7, 0, 1, 6, 19, 2 ^ (62 :: Int), maxBound]

entries :: [[(Int, Int)]]
entries = map (`zip` [1 ..]) keys

maps :: [M.IntMap Int]
maps = map M.fromList entries

one :: Show r => String -> (M.IntMap Int -> r) -> IO ()
one label f = digest label (map f maps)

keyed :: Show r => String -> (Int -> M.IntMap Int -> r) -> IO ()
keyed label f = digest label [f key m | m <- maps, key <- probes]

two :: Show r => String -> (M.IntMap Int -> M.IntMap Int -> r) -> IO ()
two label f = digest label [f x y | x <- take 14 maps, y <- take 14 maps]

three :: Int -> Int -> Int -> Int
three a b c = a + 2 * b - c

halve :: Int -> Maybe Int
halve n = if even n then Just (n `div` 2) else Nothing

main :: IO ()
main = do
  digest "fromList"
    [(M.fromListWith (-) es, S.fromListWithKey three es, S.fromList es, M.fromList (sortOn fst es)) | es <- entries]
  digest "fromAscList"
    [(M.fromAscList es, M.fromAscListWith (-) es, S.fromAscListWithKey three es) | es <- map (sortOn fst) entries]
  one "round trip" (\m -> (M.fromDistinctAscList (M.toList m) == m, read (show m) == m, Just m, M.size m, M.null m))
  one "lists" (\m -> (M.elems m, M.keys m, M.toDescList m, M.keysSet m, S.fromSet negate (M.keysSet m)))
  one "folds" (\m -> (M.foldr (-) 1 m, M.foldl (-) 1 m, M.foldr' (-) 1 m, M.foldl' (-) 1 m, foldMap show m, sum m))
  one "keyed folds" (\m -> (M.foldrWithKey three 1 m, M.foldlWithKey' three 1 m, M.foldMapWithKey (\k _ -> show k) m))
  one "map" (\m -> (M.map negate m, S.mapWithKey (-) m, M.mapKeys (`div` 3) m, M.mapKeysWith (-) (`div` 3) m))
  one "accumulate" (\m -> (M.mapAccum (\s x -> (s + x, s)) 0 m, S.mapAccumRWithKey (\s k x -> (s + x, s - k)) 0 m))
  one "traverse" (\m -> (traverse (\x -> (show x, x)) m, M.traverseMaybeWithKey (\k x -> (show k, halve x)) m))
  one "filter" (\m -> (M.filter even m, M.partitionWithKey (<) m, S.mapMaybe halve m,
    M.mapEither (maybe (Left ()) Right . halve) m))
  one "ends"
    (\m -> (M.lookupMin m, M.lookupMax m, M.minViewWithKey m, M.maxView m, M.deleteMin m, M.deleteMax m, M.findMin m))
  one "update ends" (\m -> [(M.updateMin halve m, S.updateMaxWithKey (const halve) m) | not (M.null m)])
  keyed "lookup" (\k m -> (M.lookup k m, M.member k m, M.findWithDefault 0 k m, m M.! k))
  keyed "neighbours" (\k m -> [f k m | f <- [M.lookupLT, M.lookupLE, M.lookupGE, M.lookupGT]])
  keyed "insert" (\k m -> (M.insert k 0 m, S.insertWith (-) k 1 m, M.insertLookupWithKey three k 1 m, M.delete k m))
  keyed "update" (\k m -> (S.adjust negate k m, M.update halve k m, M.updateLookupWithKey (const halve) k m))
  keyed "alter" (\k m -> (S.alter (maybe (Just 0) halve) k m, M.alterF (\old -> [Nothing, Just (sum old)]) k m))
  keyed "split" (\k m -> (M.split k m, M.splitLookup k m, M.unions (M.splitRoot m) == m))
  two "union"
    (\x y -> (M.union x y, M.unionWith (-) x y, S.unionWithKey three x y, M.unionsWith (-) [x, y, x], x <> y == y))
  two "difference" (\x y -> (x M.\\ y, M.differenceWith (\a b -> halve (a + b)) x y, M.withoutKeys x (M.keysSet y)))
  two "intersection"
    (\x y -> (M.intersection x y, S.intersectionWith (-) x y, M.restrictKeys x (M.keysSet y), M.disjoint x y))
  two "mergeWithKey" (M.mergeWithKey (\k a b -> halve (k + a + b)) (M.filter odd) (M.map negate))
  two "order" (\x y -> (compare x y, M.isSubmapOf x (x <> y), M.isSubmapOfBy (<=) x (y <> x), M.compose x y))
  let single = M.singleton 1 (1 :: Int) :: M.IntMap Int
  observe "lazy values"
    (map M.size [M.insert 2 bottom single, M.adjust bottom 1 single, M.map bottom single, fmap bottom single])
  mapM_ (observe "strict values" . M.size)
    [ S.insert 2 bottom single, S.insertWith bottom 1 1 single, S.insertWith const 2 bottom single,
      S.adjust bottom 1 single
    , S.alter (const (Just bottom)) 1 single, S.map bottom single, S.unionWith bottom single single
    , S.intersectionWith bottom single single, S.mapMaybe (const (Just bottom)) single, S.fromList [(1, bottom)]
    , S.fromListWith bottom [(1, 1), (1, 2)], S.singleton 1 bottom, S.insertWith (const id) 1 bottom single
    ]
  observe "lazy fold" (M.foldr const bottom single, M.foldl (const id) bottom single)
