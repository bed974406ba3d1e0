-- RUN: %verify %s
-- RUN: %matcha dump types %s | FileCheck %s
-- Unknown kinds are generalised, inferred variables come first, and a recursive group is monomorphic inside.
{-# LANGUAGE DataKinds, TypeFamilies #-}
module T where

import Data.Kind

-- CHECK-DAG: type App :: forall {k}. (k -> Type) -> k -> Type
data App f a = App (f a)

-- CHECK-DAG: type Named :: forall {k} j. j -> k -> Type
data Named (a :: j) b

-- CHECK-DAG: type Even :: (Type -> Type) -> Type
-- CHECK-DAG: type Odd :: (Type -> Type) -> Type
data Even f = Stop | Even (Odd f)
data Odd f = Odd (f Int) (Even f)

-- CHECK-DAG: type Dependent :: forall k -> k -> Type
data Dependent k (a :: k)

-- CHECK-DAG: type Sized :: (Type -> Type) -> Constraint
-- CHECK-DAG: type Size :: (Type -> Type) ->> Type
class Sized f where
  type Size f
  size :: f Int -> Size f

-- CHECK-DAG: type Open :: Type ->> Type
type family Open a

-- CHECK-DAG: type Flip :: Bool ->> Bool
type family Flip b where
  Flip True = False
  Flip False = True

-- CHECK-DAG: type Both :: Type ->> Constraint
type Both a = (Eq a, Show a)

-- CHECK-DAG: unwrap :: forall {k} {{.*}}App f a -> f a
unwrap :: App f a -> f a
unwrap (App x) = x
