-- RUN: %verify %s
-- RUN: %matcha dump types %s | FileCheck %s
{-# LANGUAGE GADTs, NoPolyKinds, RoleAnnotations, TypeFamilies #-}
module T where

type family F a

-- CHECK-LABEL: type Uses ::
-- CHECK-NEXT: roles: representational phantom nominal representational nominal
data Uses a b c f d = Uses [a] (F c) (f d)

-- CHECK-LABEL: type Indexed ::
-- CHECK-NEXT: roles: nominal representational
data Indexed i a where
  Indexed :: a -> Uses a a Int [] Int -> Indexed Int a

-- CHECK-LABEL: type Loop ::
-- CHECK-NEXT: roles: representational representational
data Loop a b = Loop (Loop b a) | Exit (Indexed Int a)

-- CHECK-LABEL: type Abstract ::
-- CHECK-NEXT: roles: nominal representational
type role Abstract nominal _
newtype Abstract k v = Abstract (Loop k v)
