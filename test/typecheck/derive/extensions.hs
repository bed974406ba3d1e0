-- RUN: %verify %s -XHaskell2010
module Extensions where

data Box a = Box a deriving Functor -- error: missing-extension
data Never deriving Eq -- error: missing-extension
newtype Cups = Cups Int deriving (Eq, Ord, Bounded)
newtype Pots = Pots Int deriving Num -- error: cannot-derive

-- The data type's own context joins that of its instances.
data Ord a => Sorted a = Sorted [a] deriving (Show, Read)
