-- RUN: %verify %s -XHaskell2010
-- Syntax beyond the edition names its extension.
-- RUN: not %matcha check %s -XHaskell2010 2>&1 | FileCheck %s
-- CHECK: `qualified` after the module's name needs the extension ImportQualifiedPost
-- CHECK: help: add `{-# LANGUAGE ImportQualifiedPost #-}`
module T where

import Data.List qualified -- error: missing-extension
a !x = x -- error: missing-extension
b = \case { _ -> 1 } -- error: missing-extension
c = if | True -> 1 -- error: missing-extension
d = id do 1 -- error: missing-extension
e = (,1) -- error: missing-extension
f x = case x of {} -- error: missing-extension
g (id -> x) = x -- error: missing-extension
h (x :: Int) = x -- error: missing-extension
i = id @Int -- error: missing-extension
j R {x} = x -- error: missing-extension
k R {..} = 1 -- error: missing-extension
l = 1_000 -- error: missing-extension
m :: forall a. a -- error: missing-extension
data A (a :: *) -- error: missing-extension
data B where B :: B -- error: missing-extension
data a + b -- error: missing-extension
data C = C deriving stock Eq -- error: missing-extension
deriving instance Ord C -- error: missing-extension
type family F a -- error: missing-extension
type C :: * -- error: missing-extension
type role C -- error: missing-extension
type L = \a -> a -- error: missing-extension
type M m = Int -> @m Int -- error: missing-extension
class K a b | a -> b -- error: missing-extension
class N a where default n :: a -- error: missing-extension
