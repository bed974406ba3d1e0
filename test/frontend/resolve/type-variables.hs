-- RUN: %matcha dump ast %s | FileCheck %s
-- RUN: %matcha dump ast %s -XHaskell2010 -XExplicitForAll -XPolyKinds 2>&1 | FileCheck %s --check-prefix=UNSCOPED
module T where

data P (a :: k) (b :: j) = P
-- CHECK: data forall? k j. T.P (a :: k) (b :: j)

class C a where
  m :: a -> b -> a
  m x _ = (x :: a)
-- CHECK:      T.m :: forall? b. (a -> (b -> a))
-- CHECK-NEXT: T.m x _ = (x :: a)
-- UNSCOPED:   T.m x _ = (x :: forall? a#2. a#2)

explicit :: forall a. a -> a
explicit x = (x :: a)
-- CHECK:    T.explicit x = (x :: a)
-- UNSCOPED: T.explicit x = (x :: forall? a#2. a#2)

implicit :: b -> (forall c. c -> a) -> a
implicit x = (x :: a)
-- CHECK:      T.implicit :: forall? b a. (b -> ((forall c. (c -> a)) -> a))
-- CHECK-NEXT: T.implicit x = (x :: forall? a#2. a#2)

-- Parentheses turn off both the forall-or-nothing rule and scoping.
parenthesised :: (forall a. a -> b)
parenthesised x = (x :: a)
-- CHECK:      T.parenthesised :: forall? b. (forall a. (a -> b))
-- CHECK-NEXT: T.parenthesised x = (x :: forall? a#2. a#2)
