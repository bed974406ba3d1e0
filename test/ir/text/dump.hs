-- RUN: %matcha dump core %s > %t.fc
-- RUN: FileCheck %s < %t.fc
-- RUN: %matcha dump core %t.fc | diff %t.fc -
-- Deleting a `sym` that is needed makes lint refuse the dump.
-- RUN: sed 's/sym //' %t.fc > %t.broken.fc
-- RUN: not %matcha lint %t.broken.fc 2>&1 | FileCheck %s --check-prefix=BROKEN
{-# LANGUAGE GADTs #-}
module Dump where

data Is a where
  IsInt :: Is Int

-- CHECK-LABEL: value make
-- CHECK:       IsInt {[[EQ:co[0-9]+]] :: a ~# Int} -> n |> sym [[EQ]]
-- BROKEN: error[ill-typed-core]: E_Cast: the term has type `Int`, but the coercion starts at `a`
make :: Is a -> Int -> a
make IsInt n = n

type Twice a = (a, a)

-- A type of 2^16 leaves stays small.
-- CHECK-LABEL: value large
-- CHECK:       type %t{{[0-9]+}} = (%t[[HALF:[0-9]+]], %t[[HALF]])
large :: Four (Four (Four (Four Int))) -> ()
large _ = ()

type Four a = Twice (Twice (Twice (Twice a)))
