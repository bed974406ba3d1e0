{-# LANGUAGE AllowAmbiguousTypes, DataKinds, FunctionalDependencies, TypeFamilies, UndecidableInstances #-}
-- Generic field updates with first-order families, as GHC needs them: each query walks the representation
-- itself. lens-higher-order.hs is the same program with unsaturated families.
module Main (main, Payment (..)) where

import Data.Kind (Type)
import Data.Type.Bool (type (||))
import GHC.Generics
import GHC.TypeLits (Symbol)

-- The queries begin.
type family HasField (name :: Symbol) (rep :: Type -> Type) :: Bool where
  HasField name (S1 ('MetaSel ('Just name) _ _ _) _) = 'True
  HasField name (M1 _ _ rep) = HasField name rep
  HasField name (left :*: right) = HasField name left || HasField name right
  HasField name (left :+: right) = HasField name left || HasField name right
  HasField _ _ = 'False

type family HasCtor (name :: Symbol) (rep :: Type -> Type) :: Bool where
  HasCtor name (C1 ('MetaCons name _ _) _) = 'True
  HasCtor name (M1 _ _ rep) = HasCtor name rep
  HasCtor name (left :+: right) = HasCtor name left || HasCtor name right
  HasCtor _ _ = 'False

type family HasType (a :: Type) (rep :: Type -> Type) :: Bool where
  HasType a (Rec0 a) = 'True
  HasType a (M1 _ _ rep) = HasType a rep
  HasType a (left :*: right) = HasType a left || HasType a right
  HasType a (left :+: right) = HasType a left || HasType a right
  HasType _ _ = 'False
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
