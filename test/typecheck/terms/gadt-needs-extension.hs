-- RUN: %verify %s
module GadtNeedsExtension where

import Data.Type.Equality

convert :: a :~: b -> a -> b
convert Refl x = x -- error: missing-extension
