-- RUN: not %matcha check %s 2>&1 | FileCheck %s
-- CHECK: Grammar.y:70:5: error[not-in-scope]
module T where
{-# LINE 70 "Grammar.y" #-}
x = missing
