{-# LANGUAGE AllowAmbiguousTypes, DataKinds, FunctionalDependencies, TypeFamilies, UndecidableInstances #-}
{-# LANGUAGE UnsaturatedTypeFamilies #-}
-- Generic field updates with higher-order families: one traversal, Gmap, serves every query.
-- lens-first-order.hs is the same program as GHC needs it.
module Main (main, Payment (..)) where

import Data.Kind (Type)
import Data.Type.Bool (type (||))
import Data.Type.Equality (type (==))
import GHC.Generics
import GHC.TypeLits (Symbol)
import Type.Function (Foldl, Gmap)

-- The queries begin.
type Contains part (rep :: Type -> Type) = Foldl (||) 'False (Gmap ((==) part) rep)
type HasField name rep = Contains ('MetaSel ('Just name)) rep
type HasCtor name rep = Contains ('MetaCons name) rep
type HasType (a :: Type) rep = Contains a rep
-- The queries end.

-- | Updates the field `name`, of type a, in a representation that has it.
class Update (name :: Symbol) a (rep :: Type -> Type) | name rep -> a where
  update :: (a -> a) -> rep x -> rep x

instance Update name a rep => Update name a (D1 meta rep) where
  update f (M1 rep) = M1 (update @name f rep)

instance Update name a rep => Update name a (C1 meta rep) where
  update f (M1 rep) = M1 (update @name f rep)

instance Update name a (S1 meta (Rec0 a)) where
  update f (M1 (K1 a)) = M1 (K1 (f a))

instance Choose (HasField name left) name a left right => Update name a (left :*: right) where
  update = choose @(HasField name left) @name

-- | Goes to the half of a product in which the field is.
class Choose (inLeft :: Bool) (name :: Symbol) a left right | inLeft name left right -> a where
  choose :: (a -> a) -> (left :*: right) x -> (left :*: right) x

instance Update name a left => Choose 'True name a left right where
  choose f (left :*: right) = update @name f left :*: right

instance Update name a right => Choose 'False name a left right where
  choose f (left :*: right) = left :*: update @name f right

-- | Changes a field by its name. A wrong name is a type error.
field :: forall name a s. (Generic s, HasField name (Rep s) ~ 'True, Update name a (Rep s)) => (a -> a) -> s -> s
field f = to . update @name f . from

class Known (answer :: Bool) where known :: Bool
instance Known 'True where known = True
instance Known 'False where known = False

data Order = Order {tea :: String, cups :: Int, iced :: Bool} deriving (Show, Generic)
data Payment = Cash Int | Card String deriving (Generic)

main :: IO ()
main = do
  let order = Order {tea = "sencha", cups = 1, iced = False}
  print (field @"cups" (+ 2) (field @"iced" not order))
  print [known @(HasCtor "Card" (Rep Payment)), known @(HasCtor "Cheque" (Rep Payment))]
  print [known @(HasType Bool (Rep Order)), known @(HasType Bool (Rep Payment))]
