-- RUN: %verify %s -w
-- An ill-kinded instance neither hides the faults of other declarations nor causes any.
module T where

data Plain = Plain
data Box a = Box (Maybe a)

instance Functor Plain -- error: kind-mismatch
instance Show Box -- error: kind-mismatch
instance Ord Plain -- error: no-instance

shown :: String
shown = show (Box (Just 'x'))

unshown :: String
unshown = show Plain -- error: no-instance
