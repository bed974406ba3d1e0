{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

-- | Monads with a state.
module Control.Monad.State.Class (MonadState (..), modify, modify', gets) where

import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT)
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import Control.Monad.Trans.Reader (ReaderT)
import Control.Monad.Trans.State.Lazy qualified as Lazy
import Control.Monad.Trans.State.Strict qualified as Strict
import Control.Monad.Trans.Writer.Lazy qualified as Lazy (WriterT)
import Control.Monad.Trans.Writer.Strict qualified as Strict (WriterT)

class Monad m => MonadState s m | m -> s where
  get :: m s
  put :: s -> m ()
  state :: (s -> (a, s)) -> m a
  get = state (\s -> (s, s))
  put s = state (\_ -> ((), s))
  state f = get >>= \s -> let (x, s') = f s in put s' >> return x
  {-# MINIMAL state | get, put #-}

-- | The second evaluates the new state.
modify, modify' :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
modify' f = get >>= \s -> put $! f s
{-# INLINE modify #-}
{-# INLINE modify' #-}

gets :: MonadState s m => (s -> a) -> m a
gets f = get >>= \s -> return (f s)
{-# INLINE gets #-}

instance Monad m => MonadState s (Lazy.StateT s m) where
  state f = Lazy.state f

instance Monad m => MonadState s (Strict.StateT s m) where
  state f = Strict.state f

instance MonadState s m => MonadState s (ContT r m) where
  state f = lift (state f)

instance MonadState s m => MonadState s (ExceptT e m) where
  state f = lift (state f)

instance MonadState s m => MonadState s (IdentityT m) where
  state f = lift (state f)

instance MonadState s m => MonadState s (MaybeT m) where
  state f = lift (state f)

instance MonadState s m => MonadState s (ReaderT r m) where
  state f = lift (state f)

instance (Monoid w, MonadState s m) => MonadState s (Lazy.WriterT w m) where
  state f = lift (state f)

instance (Monoid w, MonadState s m) => MonadState s (Strict.WriterT w m) where
  state f = lift (state f)
