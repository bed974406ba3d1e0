-- RUN: %matcha dump types %s | FileCheck %s
-- Contexts are the least fixed point over all derived instances, and leave out what a phantom would need.
module Contexts where

-- CHECK-DAG: {{\(Eq [ab], Eq [ab]\)}} => Eq (Ping a b)
data Ping a b = Ping a (Pong a b) deriving Eq
-- CHECK-DAG: {{\(Eq [ab], Eq [ab]\)}} => Eq (Pong a b)
data Pong a b = Stop | Pong [b] (Ping a b) deriving Eq
-- CHECK-DAG: . Show (Tag a)
data Tag a = Tag deriving Show
-- CHECK-DAG: . Show (f a) => Show (Wrapped f a)
data Wrapped f a = Wrapped (f a) deriving Show
