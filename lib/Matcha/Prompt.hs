-- | What the prompt does with an expression: the first of these that accepts its type.
module Matcha.Prompt (perform, performAndShow, performAndDrop, display) where

perform :: IO () -> IO ()
perform action = action

performAndShow :: Show a => IO a -> IO ()
performAndShow action = action >>= print

performAndDrop :: IO a -> IO ()
performAndDrop action = action >> pure ()

display :: Show a => a -> IO ()
display = print
