-- RUN: %matcha dump ast %s | FileCheck %s
-- An operator that is in scope keeps its meaning.
{-# LANGUAGE UnsaturatedTypeFamilies #-}
module T where

data a ~> b
data a ->> b
type A a = a ~> a -> a ->> a
-- CHECK: type T.A a = (((T.~>) a a) -> ((T.->>) a a))
