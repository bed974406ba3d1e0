-- RUN: not %matcha build %s -o %t 2>&1 | FileCheck %s
-- CHECK: error[missing-main]: the module `T` has no `main`
module T where
