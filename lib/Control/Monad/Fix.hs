-- | Monads in which an action can depend on its own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Control.Monad.ST
import Data.Function (fix)
import Data.Maybe (fromMaybe)
import Data.Ord (Down (..))
import Matcha.Base (NonEmpty (..))
import System.IO (fixIO)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix IO where
  mfix = fixIO

instance MonadFix (ST s) where
  mfix = fixST

instance MonadFix Maybe where
  mfix f = fix (f . fromMaybe (errorWithoutStackTrace "mfix Maybe: Nothing"))

instance MonadFix (Either e) where
  mfix f = fix (f . either (\_ -> errorWithoutStackTrace "mfix Either: Left") id)

instance MonadFix [] where
  mfix f = case fix (f . head) of
    [] -> []
    x : _ -> x : mfix (tail . f)

instance MonadFix NonEmpty where
  mfix f = case fix (\ ~(x :| _) -> f x) of
    ~(x :| _) -> x :| mfix (\y -> case f y of _ :| ys -> ys)

instance MonadFix ((->) r) where
  mfix f r = fix (`f` r)

instance MonadFix Down where
  mfix f = fix (f . getDown)
