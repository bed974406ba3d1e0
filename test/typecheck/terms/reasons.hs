-- RUN: not %matcha check %s 2>&1 | FileCheck %s --implicit-check-not='error['
-- A mismatch says why the type was expected, and a wrong number of arguments is counted.
module Reasons where

data Person = Person {age :: Int} | Robot {model :: String}

-- CHECK: error[type-mismatch]: `map` takes 2 arguments, but is given 3
-- CHECK: note: its type is `(a -> b) -> [a] -> [b]`
applied = map not [] []

-- CHECK: error[type-mismatch]: `defined` has 2 parameters, but its type `Maybe Int -> Int` takes 1 argument
-- CHECK: note: required by the signature of `defined`
-- CHECK: help: a constructor and its fields need parentheses, as in `(Just ...)`
defined :: Maybe Int -> Int
defined Just x = x

-- CHECK: error[type-mismatch]: expected `Char`, but found `Bool`
-- CHECK: note: required by the elements before it
elements = ['a', True]

-- CHECK: error[type-mismatch]: expected `Int`, but found `Char`
-- CHECK: note: required by the signature of `components`
components :: (Bool, [Int])
components = (True, ['a'])

-- CHECK: error[type-mismatch]: expected `Char`, but found `Bool`
-- CHECK: note: required by an earlier branch ({{.*}}:[[@LINE+1]])
branches c = if c then 'a' else True

-- CHECK: error[type-mismatch]: expected `Int`, but found `Char`
-- CHECK: note: required by the field `age`
field = Person {age = 'a'}

-- CHECK: error[no-such-field]: the constructor `Robot` has no field `age`
-- CHECK: note: its fields are `model`
stray = Robot {age = 1}
