-- RUN: not %matcha check %s 2>&1 | FileCheck %s
module T where

import Data.Char (ord)
import qualified Data.IORef as Ref

a counter = countre
-- CHECK: the variable `countre` is not in scope
-- CHECK: help: did you mean `counter`?
b = lenght
-- CHECK: help: did you mean `length`?
c = chr
-- CHECK: help: `Data.Char` has it, but the import on line 4 leaves it out
d = newIORef
-- CHECK: help: did you mean `Ref.newIORef`?
e = sortBy
-- CHECK: help: add `import Data.List (sortBy)`
f = Map.empty
-- CHECK: note: no module is imported as `Map`
-- CHECK: help: add `import qualified Data.Map as Map`
g = 1 != 2
-- CHECK: help: did you mean `/=`?
