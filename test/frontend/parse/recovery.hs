-- RUN: %verify %s
-- RUN: not %matcha check %s 2>&1 | FileCheck %s
-- Each broken declaration gets one error, and does not hide the next.
module T where

a = (1 +
  2
b = 2 -- error: parse-error
-- CHECK: expected `)`, but found the start of another line
-- CHECK: note: the `(` on line 6 is still open
c = if 1 then 2 -- fine so far
  where d = 1 -- error: parse-error
-- CHECK: expected `else`, but found `where`
e (f x) = 1 -- error: parse-error
-- CHECK: this is not a pattern
print 1 -- error: parse-error
-- CHECK: expected a declaration, but found an expression
g = do { x = 1 } -- error: parse-error
-- CHECK: a definition in a `do` block needs `let`
h r = r {} -- error: parse-error
infixl 10 `h` -- error: parse-error
import Data.List -- error: parse-error
i = (1 + \x -> x +) -- error: parse-error
j = (do 1 +) -- error: parse-error
ok = (do { 1 } +)
first x:xs = x -- error: parse-error
-- CHECK: help: a function's argument needs parentheses
