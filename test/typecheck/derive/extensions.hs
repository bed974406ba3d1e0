-- RUN: %verify %s -XHaskell2010
module Extensions where

data Box a = Box a deriving Functor -- error: missing-extension
data Never deriving Eq -- error: missing-extension
newtype Cups = Cups Int deriving (Eq, Ord, Bounded)
newtype Pots = Pots Int deriving Num -- error: cannot-derive
