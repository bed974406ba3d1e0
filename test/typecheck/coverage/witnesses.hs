-- RUN: %matcha check %s -Wincomplete-patterns 2>&1 | FileCheck %s
module Witnesses where

-- CHECK:      the definition of `lists` can fail to match
-- CHECK:      not matched: `[_] (Just (False, _))`
-- CHECK-NEXT: not matched: `(_ : _ : _) (Just _)`
lists :: [a] -> Maybe (Bool, Int) -> Int
lists [_] (Just (True, _)) = 0
lists [] _ = 1
lists _ Nothing = 2

data Digit = D0 | D1 | D2 | D3 | D4 | D5 | D6

-- CHECK:      not matched: `D4`
-- CHECK-NEXT: and more
many :: Digit -> Int
many D0 = 0
