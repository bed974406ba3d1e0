{-# LANGUAGE NoImplicitPrelude #-}

-- | Functors and monads, with their instances for the basic types.
module Matcha.Monad where

import Matcha.Base
import Matcha.List
import Matcha.Monoid
import Matcha.Prim

infixl 4 <$, <$>, <*>, <*, *>
infixl 3 <|>
infixl 1 >>, >>=
infixr 1 =<<

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  (<$) x = fmap (const x)

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  fs <*> xs = liftA2 id fs xs
  liftA2 f xs ys = fmap f xs <*> ys
  xs *> ys = (id <$ xs) <*> ys
  xs <* ys = liftA2 const xs ys
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Applicative m => Monad m where
  (>>=) :: forall a b. m a -> (a -> m b) -> m b
  (>>) :: forall a b. m a -> m b -> m b
  return :: a -> m a
  first >> second = first >>= \_ -> second
  return = pure
  {-# INLINE (>>) #-}

-- | The monads in which a pattern of a @do@ block may fail.
class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a

  -- | One or more, and zero or more.
  some, many :: f a -> f [a]
  some item = let items = liftA2 (:) item (items <|> pure []) in items
  many item = let items = liftA2 (:) item items <|> pure [] in items

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< action = action >>= f

when, unless :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
unless condition action = if condition then pure () else action
{-# INLINE when #-}
{-# INLINE unless #-}

-- * IO

instance Functor IO where
  fmap f action = bindIO action (\x -> returnIO (f x))

instance Applicative IO where
  pure x = returnIO x
  first <*> second = bindIO first (\f -> fmap f second)
  liftA2 f first second = bindIO first (\x -> fmap (f x) second)
  first *> second = bindIO first (\_ -> second)

instance Monad IO where
  action >>= next = bindIO action next

instance MonadFail IO where
  fail message = throwIO (UserFailure message)

-- | The second action runs if the first raises an IOError.
instance Alternative IO where
  empty = fail "mzero"
  first <|> second = catchIO first (\failure -> if isIOFailure failure then second else throwIO failure)

instance MonadPlus IO

-- * Lists

instance Functor [] where
  fmap f xs = map f xs

instance Applicative [] where
  pure x = [x]
  fs <*> xs = [f x | f <- fs, x <- xs]
  liftA2 f xs ys = [f x y | x <- xs, y <- ys]
  xs *> ys = concatMap (const ys) xs

instance Monad [] where
  xs >>= f = concatMap f xs
  {-# INLINE (>>=) #-}

instance MonadFail [] where
  fail _ = []

instance Alternative [] where
  empty = []
  xs <|> ys = xs ++ ys

instance MonadPlus []

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  fs <*> xs = fs >>= \f -> fmap f xs

instance Monad NonEmpty where
  ~(x :| xs) >>= f = y :| (ys ++ concatMap (\next -> case f next of z :| zs -> z : zs) xs)
    where
      y :| ys = f x

-- * Maybe and Either

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure x = Just x
  Nothing <*> _ = Nothing
  Just f <*> other = fmap f other
  Nothing *> _ = Nothing
  Just _ *> other = other

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= f = f x

instance MonadFail Maybe where
  fail _ = Nothing

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> other = other
  found <|> _ = found

instance MonadPlus Maybe

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure x = Right x
  Left e <*> _ = Left e
  Right f <*> other = fmap f other
  Left e *> _ = Left e
  Right _ *> other = other

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= f = f x

-- * Functions and tuples

instance Functor ((->) r) where
  fmap f g = f . g

instance Applicative ((->) r) where
  pure x _ = x
  (<*>) f g r = f r (g r)
  liftA2 f g h r = f (g r) (h r)

instance Monad ((->) r) where
  f >>= next = \r -> next (f r) r

instance Functor ((,) a) where
  fmap f (a, x) = (a, f x)

instance Monoid a => Applicative ((,) a) where
  pure x = (mempty, x)
  (a, f) <*> (a', x) = (a <> a', f x)

instance Monoid a => Monad ((,) a) where
  (a, x) >>= f = case f x of (a', y) -> (a <> a', y)

instance Functor ((,,) a b) where
  fmap f (a, b, x) = (a, b, f x)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure x = (mempty, mempty, x)
  (a, b, f) <*> (a', b', x) = (a <> a', b <> b', f x)

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (a, b, x) >>= f = case f x of (a', b', y) -> (a <> a', b <> b', y)

instance Functor ((,,,) a b c) where
  fmap f (a, b, c, x) = (a, b, c, f x)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c) where
  pure x = (mempty, mempty, mempty, x)
  (a, b, c, f) <*> (a', b', c', x) = (a <> a', b <> b', c <> c', f x)

instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c) where
  (a, b, c, x) >>= f = case f x of (a', b', c', y) -> (a <> a', b <> b', c <> c', y)
