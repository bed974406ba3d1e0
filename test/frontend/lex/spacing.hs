-- RUN: %matcha dump ast %s | FileCheck %s
-- What `!`, `~` and `@` mean depends on the space around them.
module T where

a ! b = a
f !x ~y z@(Just _) = (x!y, x ! y, (! y), id @Int)
-- CHECK: (T.!) a b = a
-- CHECK: T.f !x ~y z@({{.*}}Just _) = (((T.!) x y), ((T.!) x y), (`(T.!)` y), ({{.*}}id @Int))
