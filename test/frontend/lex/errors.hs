-- RUN: %verify %s
module T where

a = "no end -- error: lexical-error
b = "\q" -- error: lexical-error
c = '\1114112' -- error: lexical-error
d = “typographic” -- error: lexical-error
e = 1e100001 -- error: limit-exceeded
{-# FROBNICATE e #-} -- warning: unrecognised-pragmas
{-# RULES "ignored" forall x. id x = x #-}
f = 1 {- no end -- error: lexical-error
