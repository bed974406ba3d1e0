-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE MonoLocalBinds #-}
module T where

user = ping
ping = pong
pong = ping
-- CHECK:      -- mutual values
-- CHECK-NEXT: T.ping =
-- CHECK-NEXT: T.pong =
-- CHECK-EMPTY:
-- CHECK-NEXT: -- values
-- CHECK-NEXT: T.user =

-- A signature breaks the cycle for inference, but not for evaluation.
broken = a where { a :: Int; a = b; b = a; c = c }
-- CHECK: where {rec {b = a; a :: Int; a = b}; rec {mutual {c = c}}}

closedness x = a where
  a = user
  b = x
  c = b
  d :: Int
  d = x
  e = d
  f y = let { g = a; h = y; i = c } in g
-- CHECK: where {a = T.user; open b = x; open c = b; open d :: Int; d = x; e = d;
-- CHECK-SAME: open f y = (let {g = a; open h = y; open i = c} in g)}
