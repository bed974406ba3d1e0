-- | Computations that may end early without a result.
module Control.Monad.Trans.Maybe
  ( MaybeT (..), mapMaybeT, maybeToExceptT, exceptToMaybeT, liftCatch, liftListen, liftPass
  ) where

import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Functor.Classes
import Matcha.Monad

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}
  deriving (Functor, Foldable, Traversable)

instance (Eq1 m, Eq a) => Eq (MaybeT m a) where
  MaybeT x == MaybeT y = eq1 x y

instance (Ord1 m, Ord a) => Ord (MaybeT m a) where
  compare (MaybeT x) (MaybeT y) = compare1 x y

instance (Show1 m, Show a) => Show (MaybeT m a) where
  showsPrec context (MaybeT m) = showsUnaryWith showsPrec1 "MaybeT" context m

instance (Read1 m, Read a) => Read (MaybeT m a) where
  readsPrec = readsPrec1

instance Eq1 m => Eq1 (MaybeT m) where
  liftEq same (MaybeT x) (MaybeT y) = liftEq (liftEq same) x y

instance Ord1 m => Ord1 (MaybeT m) where
  liftCompare order (MaybeT x) (MaybeT y) = liftCompare (liftCompare order) x y

instance Show1 m => Show1 (MaybeT m) where
  liftShowsPrec one list context (MaybeT m) =
    showsUnaryWith (liftShowsPrec (liftShowsPrec one list) (liftShowList one list)) "MaybeT" context m

instance Read1 m => Read1 (MaybeT m) where
  liftReadsPrec one list =
    readsData (readsUnaryWith (liftReadsPrec (liftReadsPrec one list) (liftReadList one list)) "MaybeT" MaybeT)

instance Monad m => Applicative (MaybeT m) where
  pure x = MaybeT (return (Just x))
  mf <*> mx = mf >>= \f -> mx >>= \x -> pure (f x)
  first *> second = first >>= \_ -> second

instance Monad m => Monad (MaybeT m) where
  MaybeT m >>= next = MaybeT (m >>= maybe (return Nothing) (\x -> runMaybeT (next x)))
  {-# INLINE (>>=) #-}

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT first <|> MaybeT second = MaybeT (first >>= maybe second (return . Just))

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . maybe (error "mfix (MaybeT): inner computation returned Nothing") id))

instance MonadTrans MaybeT where
  lift m = MaybeT (m >>= \x -> return (Just x))

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f m = MaybeT (f (runMaybeT m))

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e (MaybeT m) = ExceptT (fmap (maybe (Left e) Right) m)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT m) = MaybeT (fmap (either (const Nothing) Just) m)

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch m handler = MaybeT (runMaybeT m `catch` (runMaybeT . handler))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen listen = mapMaybeT (\m -> listen m >>= \(outcome, w) -> return (fmap (,w) outcome))

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass pass = mapMaybeT (\m -> pass (fmap (maybe (Nothing, id) (\(x, f) -> (Just x, f))) m))
