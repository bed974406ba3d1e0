{-# LANGUAGE GADTs #-}

-- | Things that compose like functions.
module Control.Category (Category (..), (<<<), (>>>)) where

import Data.Type.Equality
import Prelude ()
import Prelude qualified

infixr 9 .
infixr 1 <<<, >>>

class Category cat where
  id :: cat a a
  (.) :: cat b c -> cat a b -> cat a c

instance Category (->) where
  id = Prelude.id
  (.) = (Prelude..)

instance Category (:~:) where
  id = Refl
  Refl . Refl = Refl

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
g <<< f = g . f

(>>>) :: Category cat => cat a b -> cat b c -> cat a c
f >>> g = g . f
