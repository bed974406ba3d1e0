-- RUN: %verify %s
-- A fault skips only its own expression or clause, and what it leaves unknown causes no other error.
module Recovery where

data Shape = Circle {radius :: Double} | Box {wide, high :: Double}

clauses :: Shape -> Double
clauses (Circle r s) = r * s -- error: constructor-arity
clauses (Box w _) = not True -- error: type-mismatch

parts :: IO ()
parts = do
  print (Circle {wide = 1}) -- error: no-such-field
  print (not True False) -- error: type-mismatch
  print (id @Int @Int 1) -- error: type-application
  let local :: Maybe -- error: kind-mismatch
      local = Nothing
   in print local
  putStrLn 'c' -- error: type-mismatch
  print not -- error: no-instance

failed = not 'x' -- error: type-mismatch

user :: (String, Bool)
user =
  ( show (failed (\f -> (f 'a', f True)))
  , not "no" -- error: type-mismatch
  )
