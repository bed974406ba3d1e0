-- RUN: %matcha dump llvm -O2 %s > %t
-- RUN: FileCheck %s --check-prefix=TAIL < %t
-- RUN: FileCheck %s --check-prefix=FRAME < %t
-- RUN: FileCheck %s --check-prefix=LOOP < %t
module Calls where

-- A call in tail position is a guaranteed jump, and pushes nothing.
-- TAIL-LABEL: define {{.*}}preserve_nonecc void @Calls.flipped(ptr %sp, ptr %hp
-- TAIL-NOT:   store
-- TAIL:       musttail call preserve_nonecc void %{{[0-9]+}}(ptr %sp, ptr %hp
flipped :: (a -> b -> c) -> b -> a -> c
flipped f x y = f y x

-- Code after a call is another entry of the same function. Its frame has one slot, for `kept`: the descriptor's last
-- word holds that size, the result's register and the slot's bit.
-- FRAME: @Calls.choose.frame{{[0-9]+}} = {{.*}} blockaddress(@Calls.choose, %{{[0-9]+}}), {{.*}}, i64 [[#0x10100000001]] }
-- FRAME-LABEL: define {{.*}} @Calls.choose(
-- FRAME:       indirectbr
choose :: (a -> Bool) -> a -> b -> b
choose test dead kept = if test dead then kept else undecided

{-# NOINLINE undecided #-}
undecided :: b
undecided = undecided

-- Arithmetic that calls itself last is a loop in registers, with no heap check.
-- LOOP:     phi i64 {{.*[[:space:]].*}} phi i64
-- LOOP-NOT: {{matcha_heap_limit|store}}
-- LOOP:     {{^[}]}}
triangle :: Int -> Int -> Int
triangle !total 0 = total
triangle total n = triangle (total + n) (n - 1)
