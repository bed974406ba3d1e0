-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCatch) where

import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Foldable (foldl')
import Data.Functor.Classes
import Matcha.Monad

newtype IdentityT m a = IdentityT {runIdentityT :: m a}
  deriving (Functor, Traversable, Applicative, Monad, MonadFail, Alternative, MonadPlus, MonadFix, MonadIO)

instance (Eq1 m, Eq a) => Eq (IdentityT m a) where
  IdentityT x == IdentityT y = eq1 x y

instance (Ord1 m, Ord a) => Ord (IdentityT m a) where
  compare (IdentityT x) (IdentityT y) = compare1 x y

instance (Show1 m, Show a) => Show (IdentityT m a) where
  showsPrec context (IdentityT m) = showsUnaryWith showsPrec1 "IdentityT" context m

instance (Read1 m, Read a) => Read (IdentityT m a) where
  readsPrec = readsPrec1

instance Eq1 m => Eq1 (IdentityT m) where
  liftEq same (IdentityT x) (IdentityT y) = liftEq same x y

instance Ord1 m => Ord1 (IdentityT m) where
  liftCompare order (IdentityT x) (IdentityT y) = liftCompare order x y

instance Show1 m => Show1 (IdentityT m) where
  liftShowsPrec one list context (IdentityT m) = showsUnaryWith (liftShowsPrec one list) "IdentityT" context m

instance Read1 m => Read1 (IdentityT m) where
  liftReadsPrec one list = readsData (readsUnaryWith (liftReadsPrec one list) "IdentityT" IdentityT)

-- | Not derived, since 'maximum' must choose among equal elements as the class's default does.
instance Foldable m => Foldable (IdentityT m) where
  foldMap f (IdentityT m) = foldMap f m
  foldr f z (IdentityT m) = foldr f z m
  foldl f z (IdentityT m) = foldl f z m
  foldl' f z (IdentityT m) = foldl' f z m
  foldr1 f (IdentityT m) = foldr1 f m
  foldl1 f (IdentityT m) = foldl1 f m
  null (IdentityT m) = null m
  length (IdentityT m) = length m

instance MonadTrans IdentityT where
  lift = IdentityT

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f m = IdentityT (f (runIdentityT m))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch m handler = IdentityT (runIdentityT m `catch` (runIdentityT . handler))
