RUN: %matcha dump ast %s | FileCheck %s

# A heading, which is not a directive

Only the marked lines are code: x = ).

> module T where
> pair = (1,

Text may interrupt a definition.

>   2)

CHECK: T.pair = (1, 2)
