-- RUN: %runs %s -i%S/Inputs
-- Eq1, Ord1, Show1 and Read1 for containers, wrappers and transformers, which lets the transformers nest.
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Writer.Lazy qualified as Lazy
import Control.Monad.Trans.Writer.Strict qualified as Strict
import Data.Functor.Classes
import Data.Functor.Const
import Data.IntMap qualified as IntMap
import Data.List.NonEmpty (NonEmpty (..))
import Data.Map qualified as Map
import Data.Ord
import Data.Proxy
import Data.Set qualified as Set
import Support

shown :: (Ord1 f, Show1 f) => String -> [f Char] -> IO ()
shown label values = do
  mapM_ (\x -> putStrLn (label ++ ": " ++ showsPrec1 0 x " " ++ showsPrec1 11 x "")) values
  observe label [(eq1 x y, compare1 x y) | x <- values, y <- values]

reread :: forall f. (Ord1 f, Show1 f, Read1 f) => String -> [f Char] -> IO ()
reread label values = do
  shown label values
  observe label [[eq1 x y | (y, "") <- readsPrec1 d (showsPrec1 e x "")] | x <- values, d <- [0, 11], e <- [0, 11]]

roundTrip :: (Show a, Read a) => a -> IO ()
roundTrip x = print (read (show [x]) `asTypeOf` [x])

main :: IO ()
main = do
  reread "Map" (map (Map.fromList . zip [-1 :: Int ..]) ["", "ab", "b"])
  reread "IntMap" (map (IntMap.fromList . zip [-1 ..]) ["", "ab", "b"])
  shown "Set" (map Set.fromList ["", "ab", "b"])
  reread "Down" [Down 'a', Down 'b']
  reread "NonEmpty" ['a' :| "", 'a' :| "bc"]
  reread "pair" [(True, 'a'), (False, 'b')]
  reread "Const" [Const True, Const False]
  reread "Proxy" [Proxy]
  reread "ExceptT" [ExceptT [Left True], ExceptT [Right 'a', Left False]]
  reread "MaybeT" [MaybeT (Just Nothing), MaybeT (Just (Just 'a'))]
  reread "IdentityT" [IdentityT "ab", IdentityT "b"]
  reread "lazy WriterT" [Lazy.WriterT [('a', "y")], Lazy.WriterT [('b', "x"), ('c', "")]]
  reread "strict WriterT" [Strict.WriterT (Just ('a', "y")), Strict.WriterT (Just ('a', "x"))]
  let m = Map.singleton 'k' "v"
  observe "Map, on both" (eq2 m m, compare2 m Map.empty, showsPrec2 11 m "")
  observe "Const, on both" (let c = Const 'a' :: Const Char () in (eq2 c c, compare2 c (Const 'b'), showsPrec2 11 c ""))
  roundTrip (ExceptT (ExceptT (Just (Right (Right 'a')))) :: ExceptT () (ExceptT () Maybe) Char)
  roundTrip (MaybeT (Lazy.WriterT (IdentityT [(Just (-1 :: Int), "log")])))
  roundTrip (Lazy.WriterT (MaybeT [Just ('a', ())]))
  roundTrip (Strict.WriterT (except (Left 'e') :: Except Char ((), ())))
  roundTrip (IdentityT (MaybeT [Just 'a']))
