-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE RecordWildCards #-}
module T where

data R = R {a, b, c :: Int}

-- In an expression, `..` takes only the variables that are bound locally.
f R {a = 1, ..} = R {b = c, ..}
-- CHECK: T.f T.R {T.a = 1, T.b = b, T.c = c} = T.R {T.b = c, T.c = c}

g r@R {a} = r {a}
-- CHECK: T.g r@T.R {T.a = a} = r {T.a = a}

h r = c where R {..} = r
-- CHECK: T.h r = c where {T.R {T.a = a, T.b = b, T.c = c} = r}
