-- | What the prompt does with an expression: the first of these that accepts its type.
module Matcha.Prompt (perform, performAndShow, performAndDrop, print) where

import Prelude hiding (print)

perform :: IO () -> IO ()
perform action = action

performAndShow :: Show a => IO a -> IO ()
performAndShow action = action >>= print

performAndDrop :: IO a -> IO ()
performAndDrop action = action >> pure ()

print :: Show a => a -> IO ()
print value = putStrLn (show value)
