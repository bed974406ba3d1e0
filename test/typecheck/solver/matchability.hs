-- RUN: %verify %s
-- An application is split only under a matchable function, in a given and in a wanted.
{-# LANGUAGE UnsaturatedTypeFamilies, AllowAmbiguousTypes #-}
module Matchability where
import Data.Kind (Type)

type family Same (a :: Type) :: Type where
  Same a = a

matchable :: forall (f :: Type -> Type) a b. f a ~ f b => a -> b
matchable x = x

unmatchable :: forall (f :: Type ->> Type) a b. f a ~ f b => a -> b
unmatchable x = x -- error: type-mismatch

saturatedBySubstitution :: forall (f :: Type ->> Type). f ~ Same => f Int -> Int
saturatedBySubstitution x = x

staged :: f g ~ h Same => g Bool
staged = True

size :: forall (f :: Type ->> Type) a. f a -> Int
size _ = 0

notSplit :: forall (f :: Type ->> Type). f Bool -> Int
notSplit = size @f -- error: stuck-family

-- A family can have this kind too.
dependent :: forall (f :: forall (k :: Type) -> Type) a b. f a ~ f b => a -> b
dependent x = x -- error: type-mismatch
