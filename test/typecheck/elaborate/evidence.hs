-- RUN: %matcha dump core %s -XGADTs | FileCheck %s
module Evidence where

newtype Age = Age Int

-- A newtype is a cast, in a pattern and in an expression.
-- CHECK-LABEL: value older
-- CHECK:       |> unwrap Age
-- CHECK:       |> sym (unwrap Age)
older :: Age -> Age
older (Age n) = Age (n + 1)

-- An equality is opened only if it is used.
-- CHECK-LABEL: value unused
-- CHECK-NOT:   {{case|\|>}}
-- CHECK-LABEL: value used
-- CHECK:       Equal# {[[PROOF:[a-z0-9]+]] ::
-- CHECK:       x |> [[PROOF]]
unused :: a ~ Int => a -> a
unused x = x

used :: a ~ Int => a -> Int
used x = x

-- Inferred functions that call each other stay plain functions, and pass their dictionaries on.
-- CHECK-DAG: pong @a d x
-- CHECK-DAG: ping @a d x
ping x = show x ++ pong x
pong x = ping x
