-- RUN: %verify %s
-- RUN: %matcha check %s 2>&1 | FileCheck %s
{-# LANGUAGE TypeFamilies #-}
module T where

class Shape a where
  area, width, height :: a -> Int
  area x = width x * height x
  width = area
  height _ = 1
  _internal :: a
  {-# MINIMAL area | width, height #-}

instance Shape Int where
  area = id

-- CHECK: `Shape Bool` does not define `area` or `height`
instance Shape Bool where -- warning: missing-methods
  width _ = 1

class Container c where
  type Item c
  type Index c
  type Index c = Int

-- CHECK: `Container [a]` does not define the associated type `Item`
instance Container [a] -- warning: missing-methods

first :: Index [a] -> [a] -> a
first = flip (!!)
