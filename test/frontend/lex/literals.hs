-- RUN: %matcha dump ast %s | FileCheck %s
module T where

integers = [0, 007, 0xFf, 0o17, 0b101, 1_000, 0x_10, 0xFFFFFFFFFFFFFFFFFFFF]
-- CHECK: [0, 7, 255, 15, 5, 1000, 16, 1208925819614629174706175]

fractions = [1.5, 0.025, 1e3, 12.5E-2, 6.02e+23, 0x1.8p1, 0x1p-2]
-- CHECK: [15e-1, 25e-3, 1e3, 125e-3, 602e21, 3000e-3, 25e-2]

notFractions e = ([1..2], 1.e, 2e, 0xe)
-- CHECK: ([1 .. 2], (({{.*}}..) 1 e), (2 e), 14)

characters = ['a', '\'', '"', '\\', '\n', '\^A', '\SOH', '\SO', '\DEL', '\x41', '\o101', '\955', 'λ']
-- CHECK: ['a', '\'', '"', '\\', '\10', '\1', '\1', '\14', '\127', 'A', 'A', 'λ', 'λ']

strings = ["\SO\&H", "\49\&2", "-- {- '", "a\
    \b"]
-- CHECK: ["\14\&H", "12", "-- {- '", "ab"]
