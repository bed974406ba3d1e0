{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

-- | Monads with an output.
module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Except qualified as Except
import Control.Monad.Trans.Identity (IdentityT, mapIdentityT)
import Control.Monad.Trans.Maybe qualified as Maybe
import Control.Monad.Trans.Reader (ReaderT, mapReaderT)
import Control.Monad.Trans.State.Lazy qualified as Lazy
import Control.Monad.Trans.State.Strict qualified as Strict
import Control.Monad.Trans.Writer.Lazy qualified as Lazy
import Control.Monad.Trans.Writer.Strict qualified as Strict

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  writer :: (a, w) -> m a
  tell :: w -> m ()

  -- | Adds an action's output to its result.
  listen :: m a -> m (a, w)

  -- | Changes an action's output by the function that it gives.
  pass :: m (a, w -> w) -> m a

  writer ~(x, w) = tell w >> return x
  tell w = writer ((), w)
  {-# MINIMAL (writer | tell), listen, pass #-}

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= \ ~(x, w) -> return (x, f w)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \x -> return (x, f))

instance Monoid w => MonadWriter w ((,) w) where
  writer ~(x, w) = (w, x)
  listen ~(w, x) = (w, (x, w))
  pass ~(w, (x, f)) = (f w, x)

instance (Monoid w, Monad m) => MonadWriter w (Lazy.WriterT w m) where
  writer = Lazy.writer
  listen = Lazy.listen
  pass = Lazy.pass

instance (Monoid w, Monad m) => MonadWriter w (Strict.WriterT w m) where
  writer = Strict.writer
  listen = Strict.listen
  pass = Strict.pass

instance MonadWriter w m => MonadWriter w (Except.ExceptT e m) where
  tell w = lift (tell w)
  listen = Except.liftListen listen
  pass = Except.liftPass pass

instance MonadWriter w m => MonadWriter w (IdentityT m) where
  tell w = lift (tell w)
  listen = mapIdentityT listen
  pass = mapIdentityT pass

instance MonadWriter w m => MonadWriter w (Maybe.MaybeT m) where
  tell w = lift (tell w)
  listen = Maybe.liftListen listen
  pass = Maybe.liftPass pass

instance MonadWriter w m => MonadWriter w (ReaderT r m) where
  tell w = lift (tell w)
  listen = mapReaderT listen
  pass = mapReaderT pass

instance MonadWriter w m => MonadWriter w (Lazy.StateT s m) where
  tell w = lift (tell w)
  listen = Lazy.liftListen listen
  pass = Lazy.liftPass pass

instance MonadWriter w m => MonadWriter w (Strict.StateT s m) where
  tell w = lift (tell w)
  listen = Strict.liftListen listen
  pass = Strict.liftPass pass
