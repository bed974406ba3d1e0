-- RUN: not %matcha check %s 2>&1 | FileCheck %s
-- The type that is found has 2^64 leaves.
-- CHECK: error[type-mismatch]: expected `Bool`, but found `(((({{.*}}...{{.*}}`
module LargeType where

twice x = (x, x)
four = twice . twice . twice . twice
sixteen x = (twice . twice . twice . twice . twice . twice . twice . twice) x
wrong :: Bool
wrong = sixteen (sixteen (sixteen (sixteen (sixteen (sixteen (sixteen (sixteen (four ()))))))))
