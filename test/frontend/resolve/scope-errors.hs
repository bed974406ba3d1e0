-- RUN: %verify %s
{-# LANGUAGE RecordWildCards, TypeFamilyDependencies #-}
module T where

data R = R {field :: Int} | S Int
lookup = 1

a = missing -- error: not-in-scope
b = Missing -- error: not-in-scope
c = M.map -- error: not-in-scope
d = lookup -- error: ambiguous-name
e = T.lookup + Prelude.length []
f = R {a = 1} -- error: not-a-field
g S {..} = 1 -- error: not-a-field
h = R {field = 1, field = 2} -- error: duplicate-field
i x = x@x -- error: parse-error
j = let (x :: t) = 1 in x -- error: not-in-scope

k :: forall a. a -> b -- error: not-in-scope
k = k
l :: _ -- error: misplaced-wildcard
l = l
m :: Maybe !Int -- error: misplaced-strictness
m = m
data E = E (!Int) -- error: misplaced-strictness
type A = S -- error: missing-extension
type B = Int ->> Int -- error: missing-extension
data C = C a -- error: not-in-scope
data D (a :: k) k -- error: not-in-scope

type family F a where G a = a -- error: wrong-family
type family G a = r | a -> a -- error: malformed-injectivity
type instance f a = a -- error: malformed-head

instance Eq R where
  compare = compare -- error: not-a-member
  type G R = R -- error: not-a-member
  (x, y) = x -- error: misplaced-declaration
