-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE DataKinds, NoImplicitPrelude #-}
module T where

infixl 6 +, :+
infixl 7 *
infixr 8 ^
infix 4 ==
data a + b = a :+ b
type a ^ b = a
-- CHECK: data (T.+) a b

type A a = a + a ^ a ^ a + a ': '[]
-- CHECK: type T.A a = ('(:) ((T.+) ((T.+) a ((T.^) a ((T.^) a a))) a) '[])

a + b = a
a * b = a
a ^ b = a
a == b = a

f x = x + x * x ^ x ^ x + x
-- CHECK: T.f x = ((T.+) ((T.+) x ((T.*) x ((T.^) x ((T.^) x x)))) x)

g x = - x * x + x == - x
-- CHECK: T.g x = ((T.==) ((T.+) (- ((T.*) x x)) x) (- x))

h (a :+ b :+ c : d) = ((a + b +), (^ a ^ b))
-- CHECK: T.h ((:) ((T.:+) ((T.:+) a b) c) d) = ((((T.+) a b) `(T.+)`), (`(T.^)` ((T.^) a b)))

-- A local operator has its own fixity, or the default one.
i x (^) = (x ^ x ^ x, x + x + x) where { infixr 0 +; a + _ = a }
-- CHECK: T.i x (^) = (((^) ((^) x x) x), ((+) x ((+) x x)))
