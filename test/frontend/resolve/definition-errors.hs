-- RUN: %verify %s
{-# LANGUAGE DefaultSignatures #-}
module T where

a 1 = 1
b = 1
a 2 = 2 -- error: duplicate-definition
c x x = x -- error: duplicate-definition
d = let { x = 1; (x, _) = x } in x -- error: duplicate-definition
data A = A {p :: Int} | B {p :: Int}
data B = C {q :: Int, q :: Int} -- error: duplicate-definition
data C t t -- error: duplicate-definition
class A t -- error: duplicate-definition
default ()
default () -- error: duplicate-definition

b :: Int
b :: Int -- error: duplicate-signature
infixl 1 `b`
infixl 2 `b` -- error: duplicate-signature

e :: Int -- error: missing-binding
infixl 1 + -- error: missing-binding
{-# INLINE map #-} -- error: missing-binding
type Maybe :: * -- error: missing-binding
f = b where b :: Int -- error: missing-binding
class K t where
  m :: t
  default m :: t -- error: missing-binding

!g = 1 -- error: misplaced-declaration
h = i where { {-# THROWS i #-}; i = 1 } -- error: unsupported
