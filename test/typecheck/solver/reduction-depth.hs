-- RUN: %verify %s
-- RUN: %verify %s -freduction-depth=0
-- RUN: not %matcha check -freduction-depth=50 %s 2>&1 | FileCheck %s
-- CHECK: error[reduction-limit]: gave up on `Down`
-- CHECK: help: {{.*}}-freduction-depth
{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances #-}
module ReductionDepth where
import GHC.TypeLits

type family Down (n :: Nat) where
  Down 0 = Bool
  Down n = Down (n - 1)

deep :: Down 2000
deep = True
