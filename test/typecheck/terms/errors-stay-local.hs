-- RUN: %verify %s
-- Each faulty binding is reported, and none of its users is.
module ErrorsStayLocal where

unsigned = not 'c' -- error: type-mismatch

signed :: Int
signed = True -- error: type-mismatch

badSignature :: Maybe -- error: kind-mismatch
badSignature = Nothing

users :: IO ()
users = print unsigned >> print signed >> print badSignature

usesSigned :: Bool
usesSigned = signed -- error: type-mismatch
