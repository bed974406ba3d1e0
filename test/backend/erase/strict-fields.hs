-- RUN: %matcha dump erased %s | FileCheck %s
-- A strict scalar field is unboxed, also under a newtype. Any other strict field is known to be evaluated.
module T where

newtype Age = Age Int

data Person = Person !Age !Double ![Int] Int

-- CHECK-LABEL: T.height =
-- CHECK: T.Person({{[^,]*}}:int, {{[^,]*}}:double, {{[^,]*}}!, {{[^,!:]*}})
height :: Person -> Double
height (Person _ h _ _) = h
