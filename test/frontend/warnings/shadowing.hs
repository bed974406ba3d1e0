-- RUN: %verify %s -Wname-shadowing
{-# LANGUAGE RecordWildCards #-}
module T where

data R = R {size :: Int}

a x = \x -> x -- warning: name-shadowing
b id = id -- warning: name-shadowing
c = a where a = 'a' -- warning: name-shadowing
d R {..} _x = \_x -> size
