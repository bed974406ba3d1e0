-- RUN: %matcha dump llvm -O2 %s | FileCheck %s --implicit-check-not=define
-- Constants need no code. A small Int is in the word itself, 5 as 5 * 8 + 7, and so is `Nothing`.
-- CHECK-DAG: @Static.pair.closure = {{.*}}constant {{.*}} i64 47, i64 1 }
-- CHECK-DAG: global {{.*}} @matcha_scalar_application_thunk
-- CHECK-DAG: c"hello\00"
module Static where

pair :: (Int, Maybe Char)
pair = (5, Nothing)

greeting :: String
greeting = "hello"
