-- RUN: not %matcha check %s 2>&1 | FileCheck %s --implicit-check-not=error
{-# LANGUAGE TypeFamilies #-}
module Stuck where

type family Column a where
  Column Int = Bool
  Column _ = String

type family Row a
type instance Row Int = Int

-- CHECK:      :[[@LINE+4]]:{{.*}} error[stuck-family]: cannot tell whether `Column a` is `String`
-- CHECK:      note: `Column a` does not reduce while `a` is unknown: equation 1, `Column Int`, might match ({{.*}}stuck.hs:6)
-- CHECK:      help: add `Column a ~ String` to the signature of `render`
render :: a -> Column a -> String
render _ cell = cell

-- CHECK: :[[@LINE+3]]:{{.*}} error[stuck-family]
-- CHECK: note: no equation of `Row` matches `Row Char`
absent :: Row Char -> Bool
absent row = row

-- CHECK: :[[@LINE+2]]:{{.*}} error[ambiguous-type]: the type of `hidden` is ambiguous: no use of it could determine `a`
-- CHECK: help: {{.*}}AllowAmbiguousTypes
hidden :: Row a -> Int
hidden _ = 0
