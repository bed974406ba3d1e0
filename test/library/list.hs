-- RUN: %runs %s -i%S/Inputs
-- Data.List on seeded lists.
import Data.List
import Data.Ord (comparing)
import Support

one :: Show r => String -> ([Int] -> r) -> IO ()
one label f = digest label (map f (lists 1 12 (-5, 9)))

two :: Show r => String -> ([Int] -> [Int] -> r) -> IO ()
two label f = digest label (map (uncurry f) (listPairs 2 6 (0, 3)))

counted :: Show r => String -> (Int -> [Int] -> r) -> IO ()
counted label f = digest label (zipWith f (randoms 3 (-2, 10)) (lists 3 9 (0, 99)))

main :: IO ()
main = do
  one "head" head >> one "last" last >> one "tail" tail >> one "init" init >> one "uncons" uncons
  one "null, length, reverse" (\xs -> (null xs, length xs, reverse xs, map singleton xs))
  one "intersperse" (intersperse 0)
  one "intercalate" (intercalate [0, 0] . group)
  one "transpose" (transpose . map (enumFromTo 1))
  one "subsequences" (subsequences . take 6)
  one "permutations" (permutations . take 5)
  one "folds" (\xs -> (foldl (-) 1 xs, foldl' (-) 1 xs, foldr (-) 1 xs, sum xs, product xs))
  one "foldl1" (foldl1 (-)) >> one "foldl1'" (foldl1' (-)) >> one "foldr1" (foldr1 (-))
  one "maximum" maximum >> one "minimum" minimum
  one "maximumBy" (maximumBy (comparing (`mod` 3))) >> one "minimumBy" (minimumBy (comparing (`mod` 3)))
  one "and, or" (\xs -> (and (map even xs), or (map even xs), any (> 7) xs, all (> -4) xs))
  one "concat" (\xs -> (concat (inits xs), concatMap show xs))
  one "scans" (\xs -> (scanl (-) 0 xs, scanl' (-) 0 xs, scanl1 (-) xs, scanr (-) 0 xs, scanr1 (-) xs))
  one "mapAccum" (\xs -> (mapAccumL (\s x -> (s + x, s * x)) 1 xs, mapAccumR (\s x -> (s + x, s * x)) 1 xs))
  one "cycle" (take 15 . cycle)
  one "unfoldr" (unfoldr uncons)
  one "while" (\xs -> (takeWhile (< 6) xs, dropWhile (< 6) xs, dropWhileEnd odd xs, span odd xs, break odd xs))
  one "groups" (\xs -> (group xs, groupBy (<=) xs, inits xs, tails xs))
  one "search" (\xs -> (elem 3 xs, notElem 3 xs, lookup 3 (zip xs "abcdefghijkl"), find even xs, partition even xs))
  one "indices" (\xs -> (elemIndex 3 xs, elemIndices 3 xs, findIndex even xs, findIndices even xs))
  one "nub" (\xs -> (nub xs, nubBy (<) xs, delete 3 xs, deleteBy (<) 3 xs))
  one "sort"
    (\xs -> (sort xs, sortOn abs xs, sortBy (comparing (`mod` 4)) xs, insert 3 xs, insertBy (flip compare) 3 xs))
  digest "long sorts" [sortOn (`div` 10) xs | xs <- lists 4 300 (0, 200)]
  two "++" (++) >> two "stripPrefix" stripPrefix >> two "compare" compare
  two "isPrefixOf" (\xs ys -> [f (take 2 xs) ys | f <- [isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf]])
  two "sets" (\xs ys -> (xs \\ ys, union xs ys, intersect xs ys))
  two "sets by" (\xs ys -> (deleteFirstsBy (<) xs ys, unionBy (<) xs ys, intersectBy (<) xs ys))
  two "zip" (\xs ys -> (unzip (zip xs ys), unzip3 (zip3 xs ys xs), zipWith (-) xs ys, zipWith3 (,,) xs ys ys))
  two "zip4" (\xs ys -> (unzip4 (zip4 xs ys xs ys), unzip5 (zip5 xs ys xs ys xs)))
  two "zip6" (\xs ys -> (unzip6 (zip6 xs ys xs ys xs ys), unzip7 (zip7 xs ys xs ys xs ys xs)))
  counted "take" (\n xs -> (take n xs, drop n xs, splitAt n xs, replicate n 'x'))
  counted "!!" (flip (!!))
  counted "generic" (\n xs -> let m = toInteger n in (genericTake m xs, genericDrop m xs, genericSplitAt m xs))
  counted "genericLength" (\n xs -> (genericLength xs :: Double, genericReplicate n 'x'))
  counted "genericIndex" (flip genericIndex)
  let texts = map (map ("ab \n\t\160" !!)) (lists 5 14 (0, 5))
  digest "lines" [(lines s, words s, unlines (words s), unwords (lines s)) | s <- texts]
