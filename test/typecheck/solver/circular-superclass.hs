-- RUN: %verify %s
-- An instance may take its superclass from a given's only if that given is smaller than the instance.
{-# LANGUAGE UndecidableInstances #-}
module CircularSuperclass where

class Base a
class Base a => Middle a
class Base a => Other a

instance Base [a] => Middle [a]
instance Other (Maybe a) => Middle (Maybe a) -- error: no-instance

-- A small given is no help if the way leads through a large superclass.
class Other (Either a a) => Small a
instance Small a => Middle (Either a a) -- error: no-instance
