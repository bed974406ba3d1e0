-- RUN: %matcha dump ast %s | FileCheck %s
module T where

f (x :: [a]) (y :: a) = (y :: a)
-- CHECK: T.f (x :: forall? a. [a]) (y :: a) = (y :: a)
