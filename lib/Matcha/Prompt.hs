-- | What the prompt wraps around an input, to run it and to keep its value for later ones.
module Matcha.Prompt
  ( perform, performAndShow, performAndHide, showValue
  , done, keep, recall
  ) where

import Matcha.Prim

-- * An expression gets the first of these that accepts its type

perform :: IO () -> IO ()
perform action = action

performAndShow :: Show a => IO a -> IO a
performAndShow action = action >>= showValue

performAndHide :: IO a -> IO a
performAndHide action = action

showValue :: Show a => a -> IO a
showValue value = print value >> pure value

-- * Kept values

-- | The values of earlier inputs, each with its line. The host starts with the first constructor.
data Kept = NothingKept | forall a. Kept !Int a Kept

foreign import ccall unsafe "matcha_prompt_kept" noteKept :: IO ()
foreign import ccall unsafe "matcha_prompt_lost" stopAsLost :: IO ()

-- | Ends the block that matches a statement's pattern.
done :: a -> IO a
done = pure

-- | Runs the input of a line, and keeps its result.
keep :: Int -> IO a -> IO a
keep line action = do
  value <- action
  variable <- promptVariable
  readMutVar variable >>= writeMutVar variable . Kept line value
  noteKept
  pure value

-- | The result that 'keep' got from this action, which is not run again: it only gives the type.
recall :: forall a. Int -> IO a -> a
recall line action = unsafePerformIO (promptVariable >>= readMutVar >>= search)
  where
    search :: Kept -> IO a
    search (Kept key value older) = if key == line then pure (unsafeCoerce value) else search older
    search NothingKept = stopAsLost >> action
