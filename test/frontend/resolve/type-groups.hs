-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE DataKinds, TypeFamilies #-}
module T where

-- CHECK:      -- types
-- CHECK-NEXT: instance forall? a. ({{.*}}Show (a -> a))
-- CHECK-EMPTY:
-- CHECK-NEXT: -- types
-- CHECK-NEXT: data T.N
-- CHECK:      -- types
-- CHECK-NEXT: type T.Zero
-- CHECK-EMPTY:
-- CHECK-NEXT: -- types
-- CHECK-NEXT: data T.Even
-- CHECK-NEXT:   T.E
-- CHECK-NEXT: data T.Odd
-- CHECK:      -- types
-- CHECK-NEXT: type family T.F
-- CHECK-NEXT: type instance (T.F T.Odd)
-- CHECK-EMPTY:
-- CHECK-NEXT: -- types
-- CHECK-NEXT: data T.Late
type Zero = 'Z
data Even = E Odd
data Odd = O Even
type instance F Odd = Int
data Late = Late
data N = Z
type family F a
instance Show (a -> a)
