-- RUN: %runs %s
-- Type.Function, with families and constructors as arguments. Each result is read back as a value.
{-# LANGUAGE AllowAmbiguousTypes, DataKinds, TypeFamilies, UndecidableInstances, UnsaturatedTypeFamilies #-}
import Data.Kind
import Data.Proxy
import Data.Typeable
import GHC.TypeLits
import Type.Function

type family Twice (n :: Nat) :: Nat where Twice n = n + n
type family Minus (m :: Nat) (n :: Nat) :: Nat where Minus m n = m - n
type family Small (n :: Nat) :: Bool where Small n = n <=? 2

class Numbers (ns :: [Nat]) where numbers :: [Integer]
instance Numbers '[] where numbers = []
instance (KnownNat n, Numbers ns) => Numbers (n ': ns) where numbers = natVal (Proxy @n) : numbers @ns

class Names (ts :: [Type]) where names :: All Typeable ts => [String]
instance Names '[] where names = []
instance Names ts => Names (t ': ts) where names = show (typeRep (Proxy @t)) : names @ts

main :: IO ()
main = do
  print (numbers @'[Id 1, Const 2 Bool, (Twice . Twice) 3, Flip Minus 1 5, Twice $ 4])
  print (numbers @('[1, 2] ++ '[] ++ '[3]))
  print (numbers @(Map Twice '[1, 2, 3]), numbers @(Map Twice '[]))
  print (numbers @(Filter Small '[3, 1, 4, 2]))
  print (numbers @'[Foldr Minus 1 '[9, 5], Foldl Minus 9 '[5, 1]])
  print (numbers @(ZipWith Minus '[5, 7, 9] '[1, 2]), numbers @(ZipWith Minus '[5] '[1, 2]))
  print (names @(Map (Maybe . Id) '[Int, Bool]), names @(ZipWith Either '[Int] '[Char]))
  print (numbers @(Everywhere Twice '[1, 2]))
  print (numbers @(Gmap Twice '( 'Just 1, 'True, '[2, 3])))
