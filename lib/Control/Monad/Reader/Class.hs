{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

-- | Monads with an environment.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT, liftLocal)
import Control.Monad.Trans.Except (ExceptT, mapExceptT)
import Control.Monad.Trans.Identity (IdentityT, mapIdentityT)
import Control.Monad.Trans.Maybe (MaybeT, mapMaybeT)
import Control.Monad.Trans.Reader qualified as Reader
import Control.Monad.Trans.State.Lazy qualified as Lazy
import Control.Monad.Trans.State.Strict qualified as Strict
import Control.Monad.Trans.Writer.Lazy qualified as Lazy
import Control.Monad.Trans.Writer.Strict qualified as Strict

class Monad m => MonadReader r m | m -> r where
  ask :: m r

  -- | Runs an action in a changed environment.
  local :: (r -> r) -> m a -> m a

  reader :: (r -> a) -> m a
  ask = reader id
  reader f = ask >>= \r -> return (f r)
  {-# MINIMAL (ask | reader), local #-}

asks :: MonadReader r m => (r -> a) -> m a
asks f = reader f

instance MonadReader r ((->) r) where
  local f m = m . f
  reader f = f

instance Monad m => MonadReader r (Reader.ReaderT r m) where
  local f m = Reader.local f m
  reader f = Reader.reader f

instance MonadReader r' m => MonadReader r' (ContT r m) where
  ask = lift ask
  local f m = liftLocal ask local f m

instance MonadReader r m => MonadReader r (ExceptT e m) where
  ask = lift ask
  local f = mapExceptT (local f)

instance MonadReader r m => MonadReader r (IdentityT m) where
  ask = lift ask
  local f = mapIdentityT (local f)

instance MonadReader r m => MonadReader r (MaybeT m) where
  ask = lift ask
  local f = mapMaybeT (local f)

instance MonadReader r m => MonadReader r (Lazy.StateT s m) where
  ask = lift ask
  local f = Lazy.mapStateT (local f)

instance MonadReader r m => MonadReader r (Strict.StateT s m) where
  ask = lift ask
  local f = Strict.mapStateT (local f)

instance (Monoid w, MonadReader r m) => MonadReader r (Lazy.WriterT w m) where
  ask = lift ask
  local f = Lazy.mapWriterT (local f)

instance (Monoid w, MonadReader r m) => MonadReader r (Strict.WriterT w m) where
  ask = lift ask
  local f = Strict.mapWriterT (local f)
