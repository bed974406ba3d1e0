-- RUN: %matcha dump core %s | FileCheck %s
module OneLevelCases where

-- Clauses are merged by constructor, keep their names, and need no failure when they cover all.
-- CHECK-LABEL: value merged
-- CHECK:       Just (flag :: Bool) ->
-- CHECK-NEXT:  case flag
-- CHECK-NOT:   {{Just|join|_ ->}}
merged :: Maybe Bool -> Bool
merged (Just True) = False
merged Nothing = True
merged (Just flag@False) = flag

-- A clause that is reached from two places is a join point.
-- CHECK-LABEL:   value fallsThrough
-- CHECK:         join next :: Int = 2 in
-- CHECK-COUNT-2: jump next
fallsThrough :: Bool -> Bool -> Int
fallsThrough True True = 1
fallsThrough _ _ = 2

-- CHECK-LABEL: value partial
-- CHECK:       patternFailure
-- CHECK-SAME:  @Int
-- CHECK:       one-level-cases.hs:[[#@LINE+2]]:1: Non-exhaustive patterns in function partial"
partial :: Maybe Int -> Int
partial (Just n) = n

-- A failure that cannot happen is told apart from one that can.
-- CHECK-LABEL: value total
-- CHECK-NOT:   patternFailure
-- CHECK:       unreachable
total :: Bool -> Bool -> Int
total True True = 0
total _ False = 1
total False True = 2

-- Each variable of a lazy pattern selects from one shared thunk.
-- CHECK-LABEL: value selectors
-- CHECK:       [[WHOLE:pattern[0-9]*]] :: {{.*}} = splitAt
-- CHECK:       front ::
-- CHECK:       case [[WHOLE]]
-- CHECK:       back ::
-- CHECK:       case [[WHOLE]]
selectors :: String -> String
selectors text = let (front, back) = splitAt 2 text in back ++ front
