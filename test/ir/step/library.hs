-- RUN: %matcha dump core %s > %t.fc
-- RUN: %matcha step %t.fc answer | tail -n 1 | FileCheck %s
-- RUN: not %matcha step %t.fc failure 2>&1 | FileCheck %s --check-prefix=FAILURE
-- RUN: not %matcha step %t.fc action 2>&1 | FileCheck %s --check-prefix=ACTION
-- RUN: %matcha step %t.fc coerced | tail -n 1 | FileCheck %s --check-prefix=COERCED
-- The stepper unfolds the library's values, and stops at what is not pure.
module Library where

import Data.Coerce

newtype Age = Age Int

-- COERCED: 42
coerced :: Int
coerced = coerce (Age 41) + 1

-- CHECK: (Just (-6), 'a' : '\u{3bb}' : [], 18446744073709551616, 0.75)
answer :: (Maybe Int, String, Integer, Double)
answer = (Just (foldr (-) 0 [1, 7]), reverse "λa", 4294967296 * 4294967296, 3 / 4)

-- FAILURE: it raises an exception
failure :: Int
failure = head []

-- ACTION: which is not a pure primitive
action :: IO ()
action = return ()
