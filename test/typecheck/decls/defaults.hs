-- RUN: %verify %s
module T where

default (Int, Bool) -- error: default-type
