-- RUN: %verify %s
-- RUN: not %matcha check %s 2>&1 | FileCheck %s
-- CHECK: the type family `Element` needs 1 argument, but has 0
-- CHECK: help: {{.*}}UnsaturatedTypeFamilies
{-# LANGUAGE TypeFamilies #-}
module T where

import Data.Proxy

type family Element c
type Pair a = (a, a)
type List = []

type A = Proxy Element -- error: unsaturated
type B = Proxy Pair -- error: unsaturated
type C = Proxy List
