-- RUN: not %matcha check %s 2>&1 | FileCheck %s --implicit-check-not=error
module Classes where

data Opaque = Opaque

-- The same missing instance is reported once in a declaration.
-- CHECK:      :[[@LINE+4]]:{{.*}} error[no-instance]: there is no instance `Show Opaque`
-- CHECK:      note: this is needed for `Show [Opaque]`
-- CHECK-NEXT: note: required by this use of `show`
missing :: String
missing = show [Opaque] ++ show Opaque

-- CHECK: :[[@LINE+3]]:{{.*}} error[no-instance]: the constraint `Ord a` is needed here, but not given
-- CHECK: help: add `Ord a` to the signature of `larger`
larger :: Eq a => a -> a -> a
larger = max

-- CHECK: :[[@LINE+2]]:{{.*}} error[ambiguous-type]: nothing determines the type `{{.*}}` in `Show {{.*}}`
roundTrip :: String -> String
roundTrip = show . read

-- An unknown type is no second fault.
-- CHECK: :[[@LINE+2]]:{{.*}} error[type-mismatch]
oneFault :: String
oneFault = show (fst 'x')
