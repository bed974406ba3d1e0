-- | Mutable state inside a pure computation.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Matcha.ST
import System.IO (fixIO)

-- | Feeds a computation its own result, which it must not evaluate.
fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixIO (\x -> case f x of ST action -> action))

stToIO :: ST RealWorld a -> IO a
stToIO (ST action) = action
