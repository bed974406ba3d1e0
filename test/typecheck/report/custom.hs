-- RUN: not %matcha check %s 2>&1 | FileCheck %s
{-# LANGUAGE DataKinds, UndecidableInstances #-}
module Custom where
import GHC.TypeLits

instance TypeError ('Text "cannot show " ':<>: 'ShowType (a -> b) ':$$: 'Text "apply it first") => Show (a -> b) where
  show _ = ""

-- CHECK:      :[[@LINE+3]]:{{.*}} error[custom-type-error]: cannot show Bool -> Bool
-- CHECK-NEXT: apply it first
function :: String
function = show not
