-- RUN: not %matcha check %s 2>&1 | FileCheck %s --implicit-check-not=error
module Mismatch where

-- Only the part that differs is in the headline.
-- CHECK:      :[[@LINE+4]]:{{.*}} error[type-mismatch]: expected `Bool`, but found `Char`
-- CHECK:      note: in full, expected `[(Int, Bool)]`, but found `[(Int, Char)]`
-- CHECK-NEXT: note: in argument 1 of `flags`
part :: [(Int, Char)] -> Bool
part pairs = flags pairs

flags :: [(Int, Bool)] -> Bool
flags = any snd

-- CHECK: :[[@LINE+3]]:{{.*}} error[type-mismatch]: expected `b`, but found `a`
-- CHECK: note: `b` could be any type: it is bound by the signature of `rigid`
rigid :: a -> b
rigid x = x

-- CHECK: :[[@LINE+3]]:{{.*}} error[type-mismatch]: expected `Bool`, but found `Bool -> Bool`
-- CHECK: help: a function may be missing an argument
unapplied :: Bool
unapplied = not

-- CHECK: :[[@LINE+1]]:{{.*}} error[occurs-check]: `{{.*}}` would have to be the infinite type
selfApplied f = f f

-- CHECK: :[[@LINE+2]]:{{.*}} error[impredicative-type]
polymorphic :: ((forall a. a -> a) -> Int) -> Int
polymorphic f = length [f]
