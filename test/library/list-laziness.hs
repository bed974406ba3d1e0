-- RUN: %runs %s -i%S/Inputs
-- How much of a partial list each function needs, and that it works on an infinite one.
import Data.Either
import Data.List
import Data.Maybe
import Support

lazily :: Show r => String -> ([Int] -> r) -> IO ()
lazily label f = strictly label f >> digest label [take 40 (show (f [1 ..]))]

strictly :: Show r => String -> ([Int] -> r) -> IO ()
strictly label f = mapM_ (observe label . f) [bottom, 1 : bottom, 1 : 2 : 3 : 4 : bottom]

-- | Shows only the spine.
spine :: [a] -> String
spine = map (const '.')

main :: IO ()
main = do
  lazily "map" (map negate) >> lazily "++" (++ [0]) >> lazily "filter" (filter odd) >> lazily "init" init
  lazily "intersperse" (intersperse 0) >> lazily "intercalate" (intercalate [0] . map pure)
  lazily "transpose" (\xs -> transpose [xs, xs]) >> lazily "subsequences" subsequences
  lazily "permutations" (map (take 2) . take 2 . permutations)
  lazily "concatMap" (concatMap (replicate 2)) >> lazily "foldr" (foldr (:) []) >> lazily "foldr1" (foldr1 const)
  lazily "any" (any (> 2)) >> lazily "all" (all (< 2)) >> lazily "elem" (elem 3) >> lazily "find" (find even)
  lazily "scanl" (scanl (+) 0) >> lazily "scanl'" (scanl' (+) 0) >> lazily "scanl1" (scanl1 (+))
  lazily "scanr" (scanr const 0) >> lazily "scanr1" (scanr1 const)
  lazily "mapAccumL" (snd . mapAccumL (\s x -> (s + x, s)) 0)
  lazily "take 0" (take 0) >> lazily "take 4" (take 4) >> lazily "drop" (drop 2) >> lazily "splitAt" (splitAt 1)
  lazily "takeWhile" (takeWhile (< 3)) >> lazily "span" (span (< 9)) >> lazily "break" (break (> 2))
  lazily "dropWhileEnd" (dropWhileEnd even) >> lazily "group" (groupBy (\x y -> y == x + 1))
  lazily "inits" inits >> lazily "tails" (spine . tails) >> lazily "cycle" cycle
  lazily "isPrefixOf" (isPrefixOf [1]) >> lazily "isInfixOf" (isInfixOf [2, 3])
  lazily "stripPrefix" (stripPrefix [1])
  lazily "isSuffixOf" (`isSuffixOf` [1, 2]) >> lazily "partition" (partition odd)
  lazily "findIndices" (findIndices odd)
  lazily "zip left" (`zip` "a") >> lazily "zip right" (zip "a") >> lazily "zip3" (\xs -> zip3 "" xs xs)
  lazily "unzip" (unzip . map (\x -> (x, x))) >> lazily "unzip3" (unzip3 . map (\x -> (x, x, x)))
  lazily "nub" nub >> lazily "delete" (delete 2) >> lazily "\\\\" (\\ [1]) >> lazily "union" (`union` [0])
  lazily "intersect" (`intersect` [1 .. 99]) >> lazily "insert" (insert 2)
  lazily "lines" (lines . concatMap (\x -> show x ++ ['\n' | even x]))
  lazily "words" (words . concatMap (\x -> show x ++ [' ' | even x]))
  lazily "unlines" (unlines . map show) >> lazily "unwords" (unwords . map show)
  lazily "mapMaybe" (mapMaybe Just) >> lazily "partitionEithers" (partitionEithers . map (Left :: Int -> Either Int ()))
  strictly "sort" sort >> strictly "reverse" reverse >> strictly "last" last
  observe "lazy in elements"
    (length (reverse [bottom, bottom]), spine (replicate 2 bottom), null (zip [bottom] [bottom]))
  observe "iterate" (spine (take 3 (iterate bottom ())))
  observe "iterate'" (spine (take 3 (iterate' bottom ())))
  observe "scanl" (spine (scanl bottom () "ab"))
  observe "scanl'" (spine (scanl' bottom () "ab"))
  observe "foldl" (foldl (\_ x -> x) bottom [bottom, 'x'])
  observe "foldl'" (foldl' (\_ x -> x) 'a' [bottom, 'x'])
  observe "splitAt is a pair" (splitAt 1 bottom `seq` ())
  observe "transpose of endless rows" (take 2 (map (take 2) (transpose (repeat "ab"))))
