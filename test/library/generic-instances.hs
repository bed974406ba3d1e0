-- RUN: %runs %s -i%S/Inputs
-- Generic and Generic1 for the library's types, and the instances of the representation types.
import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Data.Bifunctor
import Data.Complex
import Data.Functor.Compose
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid
import Data.Ord
import Data.Proxy
import Data.Semigroup qualified as Semigroup
import GHC.Generics
import Support
import System.Exit

generic :: forall a. (Generic a, Show a, Show (Rep a ())) => a -> IO ()
generic x = let rep = from x :: Rep a () in print (rep, to rep :: a)

generic1 :: forall f. (Generic1 f, Functor (Rep1 f), Show (f Char), Show (Rep1 f Char)) => f Char -> IO ()
generic1 x = print (from1 x, to1 (succ <$> from1 x) :: f Char)

both :: (Generic (f Char), Show (Rep (f Char) ()), Generic1 f, Functor (Rep1 f), Show (f Char), Show (Rep1 f Char)) =>
  f Char -> IO ()
both x = generic x >> generic1 x

applicative :: (Applicative f, Show (f Char), Show (f (Char, Char))) => f Char -> IO ()
applicative x = print (liftA2 (,) x (succ <$> x), pure succ <*> x)

alternative :: (Alternative f, Show (f Char), Show (f (Char, Char))) => f Char -> IO ()
alternative x = applicative x >> print (empty <|> x <|> pure 'z')

monadPlus :: (MonadPlus f, Show (f Char), Show (f (Char, Char))) => f Char -> IO ()
monadPlus x = alternative x >> print (x >>= \c -> mfilter (/= 'a') (pure c) `mplus` x)

knot :: (MonadFix m, Show (m String)) => (String -> m String) -> IO ()
knot wrap = print (take 3 <$> mfix (wrap . ('a' :)))

monoid :: (Monoid a, Show a, Read a) => a -> IO ()
monoid x = print (read (show x) <> mempty <> x)

main :: IO ()
main = do
  both "ab" >> both ('a' :| "b") >> both (Just 'a') >> both (Right 'a' :: Either () Char) >> both Proxy
  both ((), 'a') >> both ((), (), 'a') >> both ((), (), (), (), (), (), 'a')
  both (Identity 'a') >> both (Const True) >> both (Compose [Just 'a']) >> both (Down 'a') >> both ('a' :+ 'b')
  both (ZipList "a") >> both (Dual 'a') >> both (Sum 'a') >> both (Product 'a') >> both (Alt "a") >> both (Ap "a")
  both (First (Just 'a')) >> both (Last Nothing) >> both (Semigroup.First 'a') >> both (Semigroup.Last 'a')
  both (Semigroup.Min 'a') >> both (Semigroup.Max 'a') >> both (Semigroup.WrapMonoid 'a') >> both (Semigroup.Arg () 'a')
  both U1 >> both (Par1 'a') >> both (Rec1 "a") >> both (K1 ()) >> both ("a" :*: Just 'b') >> both (Comp1 ["a"])
  generic (All True) >> generic (Any False) >> generic (ExitFailure 2) >> generic (Infix LeftAssociative 3)
  monadPlus U1 >> monadPlus (Rec1 "ab") >> monadPlus (M1 "ab") >> monadPlus ("ab" :*: Just 'c')
  alternative (Comp1 [Just 'a', Nothing]) >> applicative (K1 "k") >> applicative (Par1 'a')
  knot Par1 >> knot (Rec1 . Just) >> knot (M1 . Just) >> knot (\x -> Just x :*: ['b' : x])
  monoid (Par1 "a") >> monoid (Rec1 "a") >> monoid (Comp1 ["a"]) >> monoid (M1 "a") >> monoid ("a" :*: "b")
  observe "sum" (read "R1 (Just 'a')" :: ([] :+: Maybe) Char)
  observe "K1" (bimap succ not (K1 'a'))
