-- RUN: %matcha reduce %s 'Plus (S Z) (S Z)' | FileCheck %s --check-prefix=PLAIN
-- PLAIN: {{^}}'S ('S 'Z) :: N
-- RUN: %matcha reduce %s --trace 'Plus (S Z) Z' | FileCheck %s --check-prefix=TRACE
-- TRACE:      Plus ('S 'Z) 'Z = 'S (Plus 'Z 'Z) -- {{.*}}reduce.hs:[[@LINE+22]]
-- TRACE-NEXT: Plus 'Z 'Z = 'Z -- {{.*}}reduce.hs:[[@LINE+20]]
-- TRACE-NEXT: 'S 'Z :: N
-- RUN: %matcha reduce %s 'Size [a]' | FileCheck %s --check-prefix=STUCK
-- STUCK:      `Size [a]` is stuck:
-- STUCK-NEXT: equation 1, `Size Int`, is apart
-- STUCK-NEXT: while `a` is unknown: equation 2, `Size String`, might match
-- STUCK-NEXT: equation 3, `Size {{.*}}`, matches, but must wait
-- RUN: %matcha reduce %s "'(\x -> Either x Int, '[String -> (), [Int]], 1 ': ns)" | FileCheck %s --check-prefix=SYNTAX
-- SYNTAX: '(\x -> Either x Int, '[String -> (), [Int]], 1 ': ns) :: (Type ->> Type, [Type], [Nat])
-- RUN: not %matcha reduce %s 'Spin Int' 2>&1 | FileCheck %s --check-prefix=LOOP
-- LOOP: error[reduction-limit]: gave up on `Spin`
{-# LANGUAGE DataKinds, TypeFamilies, TypeLambdas, UndecidableInstances #-}
module Reduce where

data N = Z | S N

type family Spin a where
  Spin a = Spin a

type family Plus (a :: N) (b :: N) :: N where
  Plus 'Z b = b
  Plus ('S a) b = 'S (Plus a b)

type family Size a :: N where
  Size Int = 'S 'Z
  Size String = 'S ('S 'Z)
  Size a = 'Z
