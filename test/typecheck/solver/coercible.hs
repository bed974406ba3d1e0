-- RUN: %verify %s
{-# LANGUAGE RoleAnnotations, TypeFamilies #-}
module Coercible where
import Data.Coerce

newtype Age = Age Int
newtype Stream a = Stream (a, Stream a)
newtype Poly = Poly (forall a. a -> Age)
newtype Plain = Plain (forall a. a -> Int)
data Tagged t = Tagged

data family Cell a
newtype instance Cell Int = Cell Age

nested :: [Maybe Age -> Int] -> [Maybe Int -> Age]
nested = coerce

phantom :: Tagged Int -> Tagged Bool
phantom = coerce

recursive :: Stream Age -> Stream Int
recursive = coerce

underForAll :: Poly -> Plain
underForAll = coerce

familyInstance :: Cell Int -> Int
familyInstance = coerce

symmetricAndTransitive :: (Coercible a b, Coercible c b) => b -> [a] -> [c]
symmetricAndTransitive _ = coerce

givenSplit :: Coercible [a] [b] => a -> b
givenSplit = coerce

givenFunction :: Coercible f g => f Int -> g Int
givenFunction = coerce
