-- RUN: %verify %s -XUnsaturatedTypeFamilies
-- RUN: %verify %s -XTypeLambdas
-- RUN: not %matcha check %s -XTypeFamilies 2>&1 | FileCheck %s
-- Unsaturated families bring families with them, but unlike TypeFamilies they leave local bindings general.
-- CHECK: error[type-mismatch]
module T where

type family F a

f :: a -> ((a, Char), (a, Bool))
f x = (pair 'c', pair True)
  where
    pair y = (x, y)
