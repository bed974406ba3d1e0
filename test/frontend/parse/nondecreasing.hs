-- RUN: %matcha dump ast %s -XNondecreasingIndentation | FileCheck %s
-- RUN: %verify %s
module T where

f x = do
  x $ do -- error: malformed-do
  x
-- CHECK: (do {(({{.*}}$) x (do {x}))})
