-- RUN: %runs %s
-- An equation between naturals or symbols determines an operand where only one would do.
{-# LANGUAGE DataKinds, TypeFamilies, NoStarIsType #-}
import Data.Proxy
import GHC.TypeLits

addend :: Proxy (3 + n) -> Proxy n
addend _ = Proxy

factor :: Proxy (n * 4) -> Proxy n
factor _ = Proxy

logarithm :: Proxy (2 ^ n) -> Proxy n
logarithm _ = Proxy

suffix :: Proxy (AppendSymbol "get" s) -> Proxy s
suffix _ = Proxy

main :: IO ()
main = do
  print [natVal (addend (Proxy @10)), natVal (factor (Proxy @20)), natVal (logarithm (Proxy @1024))]
  putStrLn (symbolVal (suffix (Proxy @"getName")))
