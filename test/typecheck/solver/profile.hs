-- RUN: %matcha check --profile-families %s 2>&1 | FileCheck %s
-- CHECK:      steps ms family
-- CHECK-NEXT: 11 {{.*}} Profile.Down
-- CHECK-NEXT: 10 {{.*}} Matcha.Builtin.-
{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances #-}
module Profile where
import GHC.TypeLits

type family Down (n :: Nat) where
  Down 0 = Bool
  Down n = Down (n - 1)

once, remembered :: Down 10
once = True
remembered = False
