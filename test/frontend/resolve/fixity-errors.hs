-- RUN: %verify %s
module T where

a x = x == x == x -- error: fixity-conflict
b x = x + - x -- error: fixity-conflict
c x = (x + x *) -- error: fixity-conflict
d x = (+ x + x) -- error: fixity-conflict
x : xs +++ ys = ys -- error: fixity-conflict
