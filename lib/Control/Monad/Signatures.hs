-- | The types of operations that need more than @lift@ to pass through a transformer.
module Control.Monad.Signatures (Catch, Listen, Pass) where

type Catch e m a = m a -> (e -> m a) -> m a

type Listen w m a = m a -> m (a, w)

type Pass w m a = m (a, w -> w) -> m a
