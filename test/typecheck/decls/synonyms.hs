-- RUN: %verify %s
-- A synonym may be recursive only through a data type.
module T where

type Forest a = [Tree a]
data Tree a = Node a (Forest a)

type Ping = [Pong] -- error: synonym-cycle
type Pong = Maybe Ping
