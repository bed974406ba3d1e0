-- RUN: %verify %s
{-# LANGUAGE GADTs, NoPolyKinds, TypeFamilies #-}
module T where

import Data.Typeable

class C a
class D a
type family F a

instance C [a] -- error: duplicate-instance
instance C [b]
instance C [Int]
instance Show Bool -- error: duplicate-instance

instance C (F a) -- error: family-in-pattern
instance C (forall a. a) -- error: illegal-polytype
instance F a ~ Int -- error: instance-head

data Own
instance Typeable Own -- error: instance-head

type Both a = (C a, D a)
instance Both Own -- error: instance-head

instance D a => C a -- error: undecidable-instance
instance C (a, a) => D (Either (a, b) c) -- error: undecidable-instance
instance C (F a) => D [Maybe a] -- error: undecidable-instance
instance (C a, D a, a ~ Int) => D (Maybe a)
