-- RUN: %runs %s -i%S/Inputs
-- Default methods, and the instances and helpers of the Prelude's classes.
import Control.Applicative
import Control.Arrow
import Control.Monad
import Control.Monad.Fix
import Data.Bifunctor qualified as Bifunctor
import Data.Bool
import Data.Either
import Data.Foldable
import Data.Function
import Data.Functor
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Maybe
import Data.Ord
import Data.Proxy
import Data.Traversable
import Data.Tuple
import Data.Void
import Support

-- | Each defines only one method of Foldable.
newtype ByFoldMap a = ByFoldMap [a]

instance Foldable ByFoldMap where
  foldMap f (ByFoldMap xs) = mconcat (map f xs)

newtype ByFoldr a = ByFoldr [a]

instance Foldable ByFoldr where
  foldr f z (ByFoldr xs) = foldr f z xs

folds :: Foldable t => String -> ([Int] -> t Int) -> IO ()
folds name make = do
  let each label f = digest (name ++ " " ++ label) (map (f . make) (lists 1 7 (-5, 9)))
  each "folds"
    (\t -> show (foldr (-) 1 t, foldr' (-) 1 t, foldl (-) 1 t, foldl' (-) 1 t, foldMap show t, foldMap' show t))
  each "summaries" (\t -> show (toList t, null t, length t, elem 3 t, sum t, product t, find even t))
  each "monadic" (\t -> show (foldrM (\x s -> (show x, x - s)) 0 t, foldlM (\s x -> (show x, x - s)) 0 t,
    traverse_ (\x -> (show x, x)) t))
  mapM_ (each "partial" . (show .)) [foldr1 (-), foldl1 (-), maximum, minimum, maximumBy (comparing abs)]

logged :: Int -> (String, Int)
logged n = (show n, n * 2)

main :: IO ()
main = do
  folds "foldMap" ByFoldMap >> folds "foldr" ByFoldr >> folds "Maybe" listToMaybe >> folds "pair" (\xs -> ((), sum xs))
  folds "Either" (maybe (Left ()) Right . listToMaybe) >> folds "Compose" (Compose . map Just)
  observe "endless"
    (take 2 (toList (ByFoldMap [1 :: Int ..])), null (ByFoldr [1 :: Int ..]), any (> 2) (ByFoldMap [1 :: Int ..]))
  observe "traverse"
    (traverse logged [1, 2, 3], for (Just 1) logged, sequenceA ["ab", "c"], sequence [Just 'a', Nothing])
  observe "defaults" (fmapDefault succ "ab", foldMapDefault show [True, False])
  observe "lists"
    ([succ, pred] <*> "bx", "ab" <* "xy", "ab" *> "xy", "ab" <**> [id, succ], liftA3 (,,) "a" "bc" "d", optional "a")
  observe "monads"
    (filterM (const [True, False]) "ab", replicateM 2 "ab", zipWithM (\x y -> logged (x + y)) [1, 2] [3, 4, 5])
  observe "more monads" (foldM (\s x -> logged (s + x)) 0 [1, 2], mapAndUnzipM (\x -> [(x, x)]) "ab",
    (logged >=> logged) 1, join ["a", "b"])
  observe "choice" (msum [Nothing, Just 'a', Just 'b'], asum ["a", "b"], mfilter even [1, 2 :: Int],
    guard False :: [()], many (Nothing :: Maybe ()))
  observe "functions"
    (liftM2 (,) succ pred 'b', (succ >>= (,)) 'a', (show <> show) (), ((,) `on` succ) 'a' 'b', 'a' & succ)
  observe "functors"
    ("ab" $> (), "ab" <&> succ, void (Just 'a'), 'x' <$ Right @() 'a', succ <$> ('a', 'b', 'c'), vacuous [] :: String)
  observe "stops early" (forever Nothing :: Maybe (), mapM_ (guard . (< 3)) [1 :: Int ..] :: Maybe (),
    zipWithM_ bottom "" bottom :: Maybe ())
  observe "strict map" (length (id <$!> [bottom]))
  observe "fix" (take 3 (fix ('a' :)), take 2 <$> mfix (Just . ('a' :)), map (take 2) (mfix (\s -> ['a' : s, 'b' : s])))
  observe "wrappers"
    (Identity 'a', Const 'a' :: Const Char (), Compose [Just 'a'], ZipList "ab", Down 'a', Proxy :: Proxy Int)
  observe "read"
    (read "Identity 1" :: Identity Int, read "Compose [Just 1]" :: Compose [] Maybe Int, read "Down 1" :: Down Int)
  observe "zipping"
    ((,) <$> ZipList "abc" <*> ZipList "xy", ZipList "a" <|> ZipList "xyz", Const "a" <*> Const "b" :: Const String ())
  observe "Down" (compare (Down 'a') (Down 'b'), max (Down 'a') (Down 'b'), minBound :: Down Bool)
  observe "lifted" (eq1 "ab" "ab", compare1 (Just 'a') Nothing, compare1 "a" "ab", compare2 (Left 'a') (Right ()),
    showsPrec1 11 (Just 'a') "")
  observe "Maybe" (catMaybes [Just 'a', Nothing], maybeToList (Just 'a'), fromMaybe 'x' Nothing, isJust (Just bottom),
    fromJust Nothing :: ())
  observe "Either" (lefts [Left 'a', Right ()], rights [Left 'a', Right ()], isLeft (Left bottom),
    fromRight 'x' (Left ()), swap ('a', ()), bool 'f' 't' True)
  observe "Bifunctor" (Bifunctor.bimap succ pred ('a', 'b'), Bifunctor.first succ (Left 'a' :: Either Char ()),
    Bifunctor.second (const ()) bottom `asTypeOf` ((), ()) `seq` ())
  observe "arrows" ((succ &&& pred >>> succ *** pred) 'c', map (succ +++ not) [Left 'a', Right True],
    second succ ((), 'a'), take 3 (loop (\(x, xs) -> (xs, x : xs)) 'a'))
  observe "Kleisli" (runKleisli (Kleisli logged &&& Kleisli (logged . succ) >>^ uncurry (+)) 1,
    runKleisli (arr succ <+> returnA) 'a' :: String)
  observe "enumerations" ([False ..], [GT, EQ ..], [() ..], fromEnum GT, until (> 100) (* 2) (1 :: Int), succ True)
