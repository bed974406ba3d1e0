-- RUN: %verify %s
module LiteralTooLarge where

rounded :: Double
rounded = 1e1000000000

exact :: Rational
exact = 1e1000000000 -- error: literal-too-large
