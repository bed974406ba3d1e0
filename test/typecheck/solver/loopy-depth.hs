-- RUN: %verify %s
-- RUN: not %matcha check -floopy-depth=0 %s 2>&1 | FileCheck %s
-- CHECK: error[stuck-family]
-- CHECK: note: the answer is uncertain
-- CHECK: help: try `-floopy-depth=1`
{-# LANGUAGE TypeFamilies #-}
module LoopyDepth where

data Wrap a

type family Step a
type instance Step [_] = Char
type instance Step (Wrap a) = [Step a]

twice :: a ~ Wrap (Step a) => a -> Step a -> String
twice _ text = text
