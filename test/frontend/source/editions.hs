-- RUN: %matcha dump ast %s -XHaskell98 | FileCheck %s
-- RUN: %verify %s
-- An extension that is named outranks an edition, in either order.
-- RUN: %matcha dump ast %s -XNPlusKPatterns -XDatatypeContexts -XGHC2021 | FileCheck %s
module T where

data Eq a => Set a = Set [a] -- error: missing-extension
-- CHECK: data {({{.*}}Eq a)} => T.Set a

previous (n + 1) = n -- error: missing-extension
-- CHECK: T.previous (n + 1) = n
