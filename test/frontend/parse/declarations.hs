-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE DataKinds, DefaultSignatures, DerivingStrategies, FunctionalDependencies, GADTs, RoleAnnotations #-}
{-# LANGUAGE TypeFamilyDependencies #-}
module T where

type role A _ phantom
data A a b = forall c. Eq c => A !c {-# UNPACK #-} !Int | a `B` [a] | C {x, y :: !a} deriving stock Eq deriving ()
-- CHECK:      type role T.A _ phantom
-- CHECK-NEXT: data T.A a b
-- CHECK-NEXT:   forall c. {({{.*}}Eq c)} => T.A {!c, {-# UNPACK #-} !Int}
-- CHECK-NEXT:   infix T.B {a, [a]}
-- CHECK-NEXT:   T.C {T.x :: !a, T.y :: !a}
-- CHECK-NEXT:   deriving stock {{.*}}Eq

infixr 5 :>
data G :: * -> * where
  G1, G2 :: Eq b => b -> G b
  (:>) :: b -> G b -> G b
  G3 :: {z :: Int} -> G Int
-- CHECK:      data T.G :: (Type -> Type)
-- CHECK-NEXT:   forall? b. {({{.*}}Eq b)} => T.G1 {b} :: (T.G b)
-- CHECK-NEXT:   forall? b. {({{.*}}Eq b)} => T.G2 {b} :: (T.G b)
-- CHECK-NEXT:   forall? b#2. infix (T.:>) {b#2, (T.G b#2)} :: (T.G b#2)
-- CHECK-NEXT:   T.G3 {T.z :: Int} :: (T.G Int)

type family (a ++ b) c = (r :: k) | r -> a where
  forall d. ('[] ++ d) _ = '(1, "s")
-- CHECK:      type family forall? k. (T.++) a b c :: k | r -> a where
-- CHECK-NEXT:   forall d. ((T.++) '[] d _) = '(1, "s")

class Eq a => K a b | a -> b where
  data D a
  type F a
  type F a = a
  m :: a -> b
  default m :: a -> a
  m v = v
  {-# MINIMAL m | (m, m) #-}
-- CHECK:      class {({{.*}}Eq a)} => T.K a b | a -> b
-- CHECK-NEXT:   data family T.D a
-- CHECK-NEXT:   type family T.F a
-- CHECK-NEXT:   type instance forall? a#2. (T.F a#2) = a#2
-- CHECK-NEXT:   T.m :: (a -> b)
-- CHECK-NEXT:   default T.m :: (a -> a)
-- CHECK-NEXT:   T.m v = v
-- CHECK-NEXT:   {-# MINIMAL (T.m | (T.m, T.m)) #-}

instance {-# OVERLAPPING #-} K [a] b where
  newtype D [a] = D a
-- CHECK:      instance {-# OVERLAPPING #-} forall? a b. (T.K [a] b)
-- CHECK-NEXT:   newtype instance (T.D [a])

foreign import ccall unsafe "static math.h sin" sine :: Double -> Double
default (Int)
-- CHECK: foreign import ccall "sin" T.sine :: (Double -> Double)
-- CHECK: default (Int)

{-# NOINLINE f #-}
{-# THROWS f G, DivideByZero #-}
{-# SPECIALISE f :: Int #-}
f = 1
-- CHECK:      {-# NOINLINE T.f #-}
-- CHECK-NEXT: {-# THROWS T.f T.G DivideByZero #-}
