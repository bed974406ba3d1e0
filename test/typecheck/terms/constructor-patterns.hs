-- RUN: %verify %s -XGADTs -XDataKinds -XViewPatterns
module ConstructorPatterns where

import Data.Kind

data Some = forall a. Some a Int

arity :: Maybe a -> Bool
arity (Just _ _) = True -- error: constructor-arity

lazily :: Some -> Int
lazily ~(Some _ n) = n -- error: lazy-existential

escapes :: Some -> ()
escapes s = (case s of Some x _ -> x) `seq` () -- error: skolem-escape

-- A pattern binding may open an existential, as long as no variable has its type.
inBinding :: Some -> Int
inBinding s = let Some _ n = s in n

(view -> viewed) = 'c' -- error: recursive-view-pattern
(view, _) = (const viewed, viewed)

data Rep :: forall k. k -> Type where
  RepInt :: Rep Int
  RepMaybe :: Rep Maybe

atOneKind :: Rep (a :: Type) -> a
atOneKind RepInt = 1

atAnyKind :: forall k (a :: k). Rep a -> Bool
atAnyKind RepInt = True -- error: unsupported
