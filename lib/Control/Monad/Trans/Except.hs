-- | Computations that may end early with an error.
module Control.Monad.Trans.Except
  ( Except, except, runExcept, mapExcept, withExcept, ExceptT (..), runExceptT, mapExceptT, withExceptT, throwE, catchE
  , liftListen, liftPass
  ) where

import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity
import Matcha.Monad

newtype ExceptT e m a = ExceptT (m (Either e a))
  deriving (Functor, Foldable, Traversable)

type Except e = ExceptT e Identity

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where
  ExceptT x == ExceptT y = eq1 x y

instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a) where
  compare (ExceptT x) (ExceptT y) = compare1 x y

instance (Show e, Show1 m, Show a) => Show (ExceptT e m a) where
  showsPrec context (ExceptT m) = showsUnaryWith showsPrec1 "ExceptT" context m

instance (Read e, Read1 m, Read a) => Read (ExceptT e m a) where
  readsPrec = readsPrec1

instance (Eq e, Eq1 m) => Eq1 (ExceptT e m) where
  liftEq same (ExceptT x) (ExceptT y) = liftEq (liftEq same) x y

instance (Ord e, Ord1 m) => Ord1 (ExceptT e m) where
  liftCompare order (ExceptT x) (ExceptT y) = liftCompare (liftCompare order) x y

instance (Show e, Show1 m) => Show1 (ExceptT e m) where
  liftShowsPrec one list context (ExceptT m) =
    showsUnaryWith (liftShowsPrec (liftShowsPrec one list) (liftShowList one list)) "ExceptT" context m

instance (Read e, Read1 m) => Read1 (ExceptT e m) where
  liftReadsPrec one list =
    readsData (readsUnaryWith (liftReadsPrec (liftReadsPrec one list) (liftReadList one list)) "ExceptT" ExceptT)

instance Monad m => Applicative (ExceptT e m) where
  pure x = ExceptT (return (Right x))
  mf <*> mx = mf >>= \f -> mx >>= \x -> pure (f x)
  first *> second = first >>= \_ -> second
  {-# INLINE pure #-}
  {-# INLINE (<*>) #-}
  {-# INLINE (*>) #-}

instance Monad m => Monad (ExceptT e m) where
  ExceptT m >>= next = ExceptT (m >>= either (\e -> return (Left e)) (\x -> runExceptT (next x)))
  {-# INLINE (>>=) #-}

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

-- | If both sides fail, their errors are combined.
instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  first <|> second = first `catchE` \e -> withExceptT (e <>) second

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either (const missing) id))
    where
      missing = error "mfix (ExceptT): inner computation returned Left value"

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (m >>= \x -> return (Right x))
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

runExcept :: Except e a -> Either e a
runExcept m = runIdentity (runExceptT m)

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept f = mapExceptT (fmap f)

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f m = ExceptT (f (runExceptT m))

-- | Changes the error.
withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

throwE :: Monad m => e -> ExceptT e m a
throwE e = except (Left e)

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE m handler = ExceptT (runExceptT m >>= either (runExceptT . handler) (return . Right))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen = mapExceptT (\m -> listen m >>= \(outcome, w) -> return (fmap (,w) outcome))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass = mapExceptT (\m -> pass (fmap (either (\e -> (Left e, id)) (\(x, f) -> (Right x, f))) m))
