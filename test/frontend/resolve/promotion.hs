-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE DataKinds #-}
module T where

data N = Z | N
type A = '( N, 'N, Z, [N], '[N], [Z, Z], Z : '[], '(,), [] )
-- CHECK: type T.A = '(T.N, 'T.N, 'T.Z, [T.N], '[T.N], '['T.Z, 'T.Z], ('(:) 'T.Z '[]), '(,), [])
