-- RUN: %verify %s
-- A deriving clause specialises the kinds of the declaration to fit the class.
{-# LANGUAGE TypeFamilies #-}
module T where

data Phantom a = Phantom deriving (Eq, Functor)
newtype Compose f g a = Compose (f (g a)) deriving (Functor)

data Plain = Plain deriving (Functor) -- error: cannot-derive
data Saturated = Saturated deriving (Eq Int) -- error: cannot-derive
data NoClass = NoClass deriving (Maybe) -- error: cannot-derive

data family D a b
data instance D Int Bool = Fixed deriving (Functor) -- error: cannot-derive
data instance D [a] a = Repeated a deriving (Functor) -- error: cannot-derive
data instance D Char a = Free a deriving (Functor)
