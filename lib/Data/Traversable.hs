{-# LANGUAGE NoImplicitPrelude #-}

-- | Structures that can be rebuilt with an action for each element.
module Data.Traversable (Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault) where

import Data.Foldable
import Matcha.Base
import Matcha.Monad
import Matcha.Monoid

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f xs = sequenceA (fmap f xs)
  sequenceA actions = traverse id actions
  mapM f xs = traverse f xs
  sequence actions = sequenceA actions
  {-# INLINE mapM #-}
  {-# MINIMAL traverse | sequenceA #-}

instance Traversable [] where
  traverse f xs = foldrList (\x rest -> liftA2 (:) (f x) rest) (pure []) xs
  {-# INLINE traverse #-}

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = Just <$> f x

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse f (Right x) = Right <$> f x

instance Traversable ((,) a) where
  traverse f (a, x) = (\y -> (a, y)) <$> f x

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs
{-# INLINE for #-}

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs
{-# INLINE forM #-}

-- | A map that threads a state from the left, and one that threads it from the right.
mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start xs = case traverse (\x -> FromLeft (`f` x)) xs of FromLeft run -> run start
mapAccumR f start xs = case traverse (\x -> FromRight (`f` x)) xs of FromRight run -> run start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = case traverse (Plain . f) xs of Plain ys -> ys

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = case traverse (Summary . f) xs of Summary m -> m

-- * The applicative functors behind those functions

newtype FromLeft s a = FromLeft (s -> (s, a))

instance Functor (FromLeft s) where
  fmap f (FromLeft run) = FromLeft (\s -> let (s', x) = run s in (s', f x))

instance Applicative (FromLeft s) where
  pure x = FromLeft (\s -> (s, x))
  liftA2 f (FromLeft left) (FromLeft right) =
    FromLeft (\s -> let { (s', x) = left s; (s'', y) = right s' } in (s'', f x y))

newtype FromRight s a = FromRight (s -> (s, a))

instance Functor (FromRight s) where
  fmap f (FromRight run) = FromRight (\s -> let (s', x) = run s in (s', f x))

instance Applicative (FromRight s) where
  pure x = FromRight (\s -> (s, x))
  liftA2 f (FromRight left) (FromRight right) =
    FromRight (\s -> let { (s', y) = right s; (s'', x) = left s' } in (s'', f x y))

newtype Plain a = Plain a

instance Functor Plain where
  fmap f (Plain x) = Plain (f x)

instance Applicative Plain where
  pure = Plain
  Plain f <*> Plain x = Plain (f x)

newtype Summary m (a :: Type) = Summary m

instance Functor (Summary m) where
  fmap _ (Summary m) = Summary m

instance Monoid m => Applicative (Summary m) where
  pure _ = Summary mempty
  Summary m <*> Summary m' = Summary (m <> m')
