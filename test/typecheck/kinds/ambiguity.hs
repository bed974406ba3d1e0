-- RUN: %verify %s
-- A signature must be usable at its own type.
{-# LANGUAGE FunctionalDependencies, GADTs, TypeFamilyDependencies #-}
module T where

type family Plain a
type family Injective a = r | r -> a
class Convert a b | a -> b

lost :: Show a => Int -- error: ambiguous-type
lost = 0

hidden :: Plain a -> Int -- error: ambiguous-type
hidden _ = 0

recovered :: Injective a -> Int
recovered _ = 0

determined :: (Convert a b, Show b) => a -> Int
determined _ = 0

class Unused a where
  constant :: Int -- error: ambiguous-type

data Packed = forall a. Packed (Plain a) -- error: ambiguous-type
