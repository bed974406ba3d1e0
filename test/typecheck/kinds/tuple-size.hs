-- RUN: %verify %s
module T where

type A = ()
type Wide = ( -- error: tuple-size
  A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A,
  A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A,
  A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A, A)
