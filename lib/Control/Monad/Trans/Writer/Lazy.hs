-- | Computations that add to an output. Binding does not evaluate the pair that a step gives.
module Control.Monad.Trans.Writer.Lazy
  ( Writer, writer, runWriter, execWriter, mapWriter
  , WriterT (..), execWriterT, mapWriterT, tell, listen, listens, pass, censor, liftCatch
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity
import Matcha.Monad (Alternative (..), liftA2)
import Matcha.Read (component, readTuple)
import Matcha.Read.Parser (P (..), listOf, runP)

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a) where
  WriterT x == WriterT y = eq1 x y

instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a) where
  compare (WriterT x) (WriterT y) = compare1 x y

instance (Show w, Show1 m, Show a) => Show (WriterT w m a) where
  showsPrec context (WriterT m) = showsUnaryWith showsPrec1 "WriterT" context m

instance (Read w, Read1 m, Read a) => Read (WriterT w m a) where
  readsPrec = readsPrec1

instance (Eq w, Eq1 m) => Eq1 (WriterT w m) where
  liftEq same (WriterT x) (WriterT y) = liftEq (liftEq2 same (==)) x y

instance (Ord w, Ord1 m) => Ord1 (WriterT w m) where
  liftCompare order (WriterT x) (WriterT y) = liftCompare (liftCompare2 order compare) x y

instance (Show w, Show1 m) => Show1 (WriterT w m) where
  liftShowsPrec one list context (WriterT m) = showsUnaryWith (liftShowsPrec pair pairs) "WriterT" context m
    where
      pair = liftShowsPrec2 one list showsPrec showList
      pairs = liftShowList2 one list showsPrec showList

instance (Read w, Read1 m) => Read1 (WriterT w m) where
  liftReadsPrec one _ = readsData (readsUnaryWith (liftReadsPrec pair (runP (listOf (P (pair 0))))) "WriterT" WriterT)
    where
      pair = readTuple ((,) <$> P (one 0) <*> component)

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\ ~(x, w) -> (f x, w)))

instance Foldable m => Foldable (WriterT w m) where
  foldMap f (WriterT m) = foldMap (f . fst) m

instance Traversable m => Traversable (WriterT w m) where
  traverse f (WriterT m) = WriterT <$> traverse (\(x, w) -> (,w) <$> f x) m

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure x = WriterT (pure (x, mempty))
  WriterT mf <*> WriterT mx = WriterT (liftA2 (\ ~(f, w) ~(x, w') -> (f x, w <> w')) mf mx)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= next = WriterT (runWriterT m >>= \ ~(x, w) -> runWriterT (next x) >>= \ ~(y, w') -> return (y, w <> w'))
  {-# INLINE (>>=) #-}

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT first <|> WriterT second = WriterT (first <|> second)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  mplus (WriterT first) (WriterT second) = WriterT (mplus first second)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (m >>= \x -> return (x, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

runWriter :: Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Writer w a -> w
execWriter m = snd (runWriter m)

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f = mapWriterT (fmap f)

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \ ~(_, w) -> return w

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f m = WriterT (f (runWriterT m))

writer :: Monad m => (a, w) -> WriterT w m a
writer pair = WriterT (return pair)

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

-- | Adds an action's output to its result.
listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (liftM (\ ~(x, w) -> ((x, f w), w)))

-- | Changes an action's output by the function that it gives.
pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (liftM (\ ~((x, f), w) -> (x, f w)))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (liftM (\ ~(x, w) -> (x, f w)))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch m handler = WriterT (runWriterT m `catch` (runWriterT . handler))
