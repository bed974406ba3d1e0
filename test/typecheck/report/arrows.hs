-- RUN: not %matcha check %s 2>&1 | FileCheck %s
{-# LANGUAGE UnsaturatedTypeFamilies #-}
module Arrows where
import Data.Kind (Type)

type family Same (a :: Type) :: Type where
  Same a = a

data Apply (f :: Type -> Type) = Apply (f Int)

-- CHECK: :[[@LINE+2]]:{{.*}} error[kind-mismatch]: expected the kind `Type -> Type`, but found `Type ->> Type`
-- CHECK: help: to accept both, change the `->` of the expected kind to `-> @m`
type Wrong = Apply Same
