-- RUN: %verify %s
-- Lambdas reduce, capture variables, and are equal up to renaming, also after substitution.
{-# LANGUAGE DataKinds, TypeLambdas #-}
module T where

import Data.Kind
import Data.Type.Equality

type With :: Type -> (Type ->> Type)
type With e = \r -> Either e [r]

type Around :: (Type -> Type) -> (Type ->> Type)
type Around f = \r -> f [r]

applied :: With Int Bool :~: Either Int [Bool]
applied = Refl

renamed :: With Int :~: (\x -> Either Int [x])
renamed = Refl

substituted :: Around (Either Int) :~: With Int
substituted = Refl

curried :: (\e -> With e) :~: (\a b -> Either a [b])
curried = Refl

higherOrder :: (\f -> f (f Int)) Maybe :~: Maybe (Maybe Int)
higherOrder = Refl
