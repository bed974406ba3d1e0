-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s
-- The halves of a lazy pair stay selector thunks, outside the thunks that use them.
module T where

-- CHECK-LABEL: T.bracket =
-- CHECK: let after{{.*}} = thunk
-- CHECK-NEXT: eval
-- CHECK-NEXT: (,)
-- CHECK-NEXT: eval
bracket :: (String -> (String, String)) -> String -> String
bracket split text = '[' : before ++ ']' : after
  where (before, after) = split text
