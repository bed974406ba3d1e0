-- RUN: %runs %s
{-# LANGUAGE DataKinds #-}
import Data.Typeable
import GHC.TypeLits

known :: KnownNat n => Proxy n -> TypeRep
known = typeRep

listOf :: Typeable a => a -> TypeRep
listOf x = typeOf [x]

main :: IO ()
main = do
  print (listOf (Just 'x'))
  print (typeOf not)
  print (known (Proxy @3), typeRep (Proxy @"three"), typeRep (Proxy @'True))
  print (typeOf (Proxy @Maybe) == typeOf (Proxy @[]))
