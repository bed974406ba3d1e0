{-# LANGUAGE RoleAnnotations #-}

-- | State threads are IO with a phantom type that keeps their variables from escaping.
module Matcha.ST (ST (..), RealWorld, runST) where

import Data.Kind
import Matcha.Prim (unsafePerformIO)

type role ST nominal representational
newtype ST (s :: Type) a = ST (IO a)
  deriving (Functor, Applicative, Monad, MonadFail, Semigroup, Monoid)

data RealWorld

instance Show (ST s a) where
  show _ = "<<ST action>>"

runST :: (forall s. ST s a) -> a
runST thread = case thread of ST action -> unsafePerformIO action
{-# INLINE runST #-}
