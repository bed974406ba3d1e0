-- RUN: %verify %s -Wunconstrained-associated-type
-- RUN: %matcha check %s 2>&1 | FileCheck %s --allow-empty
-- CHECK-NOT: warning
{-# LANGUAGE TypeFamilies #-}
module T where

class Store s where
  type Key s
  keys :: s -> [Key s]

instance Store [a] where
  type Key [a] = Int
  keys xs = [0 .. length xs - 1]

given :: Store s => s -> Key s
given = head . keys

known :: [a] -> Key [a]
known = given

unknown :: s -> Key s -> Key s -- warning: unconstrained-associated-type
unknown _ key = key
