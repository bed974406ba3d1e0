-- RUN: %runs %s -i%S/Inputs
-- Data.Monoid, Data.Semigroup and Data.List.NonEmpty.
import Data.List.NonEmpty (NonEmpty (..))
import Data.List.NonEmpty qualified as N
import Data.Monoid
import Data.Semigroup (Arg (..), Max (..), Min (..), Semigroup (..), cycle1, mtimesDefault)
import Data.Semigroup qualified as S
import Support

inputs :: [NonEmpty Int]
inputs = [x :| xs | x : xs <- lists 1 8 (-3, 6)]

semigroup :: (Semigroup s, Show s) => String -> (Int -> s) -> IO ()
semigroup name wrap = do
  digest name [(sconcat (fmap wrap xs), Just (wrap (N.head xs))) | xs <- inputs]
  digest (name ++ " stimes") [stimes n (wrap 3) | n <- [-1, 0, 1, 2, 7 :: Int]]

each :: Show r => String -> (NonEmpty Int -> r) -> IO ()
each label f = digest label (map f inputs)

main :: IO ()
main = do
  let positive n = if n > 0 then Just n else Nothing
  semigroup "Sum" Sum >> semigroup "Product" Product >> semigroup "All" (All . (> -3)) >> semigroup "Any" (Any . even)
  semigroup "First" (First . positive) >> semigroup "Last" (Last . positive) >> semigroup "Dual" (Dual . show)
  semigroup "Alt" (Alt . positive) >> semigroup "Ap" (Ap . fmap show . positive) >> semigroup "Ordering" (compare 0)
  semigroup "Min" Min >> semigroup "Max" Max >> semigroup "S.First" S.First >> semigroup "S.Last" S.Last
  semigroup "ArgMin" (\n -> Min (Arg (abs n) n)) >> semigroup "ArgMax" (\n -> Max (Arg (abs n) n))
  semigroup "Maybe" (fmap show . positive) >> semigroup "tuple" (\n -> (show n, Sum n, ()))
  semigroup "NonEmpty" (:| [])
  observe "mempty" (mempty :: (Sum Int, Product Int, All, First (), Min Int), mtimesDefault (0 :: Int) "a")
  observe "others" (appEndo (foldMap Endo [(+ 1), (* 2)]) (5 :: Int), take 3 (cycle1 "ab"), Sum 2 * 3 :: Sum Int,
    read "Sum {getSum = -1}" :: Sum Int)
  observe "laziness" (getFirst (First (Just 'a') <> bottom), getAny (foldMap Any (repeat True)), mconcat (LT : bottom),
    take 2 (mconcat (repeat "a")))
  each "ends" (\xs -> (N.head xs, N.tail xs, N.last xs, N.init xs, N.length xs, N.uncons xs, 0 N.<| xs))
  each "!!" (N.!! 2)
  each "reorder" (\xs -> (N.reverse xs, N.sort xs, N.sortWith abs xs, N.nub xs, N.insert 2 xs, N.intersperse 0 xs))
  each "scans" (\xs -> (N.scanl (-) 0 xs, N.scanr (-) 0 xs, N.scanl1 (-) xs, N.scanr1 (-) xs, N.inits xs, N.tails xs))
  each "sublists"
    (\xs -> (N.splitAt 2 xs, N.span odd xs, N.break odd xs, N.partition odd xs, N.filter odd xs, N.isPrefixOf [1] xs))
  each "groups"
    (\xs -> (N.group xs, N.groupWith even xs, N.group1 xs, N.groupAllWith1 even xs, N.transpose (N.groupBy1 (<) xs)))
  each "instances" (\xs -> (N.unzip (N.zip xs xs), xs >>= (:| [0]), traverse (\x -> (show x, x)) xs, foldr1 (-) xs,
    N.xor (fmap odd xs)))
  observe "endless"
    (N.take 3 (N.iterate succ 'a'), N.take 3 (N.cycle ('a' :| "b")), N.unfoldr (\n -> (n, positive (n - 1))) (3 :: Int))
  observe "lazy patterns" (N.head (N.map (const 'a') bottom), null (N.toList bottom), N.fromList "")
