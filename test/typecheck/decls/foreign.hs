-- RUN: %verify %s
module T where

import Data.Int

newtype Radians = Radians Double

foreign import ccall "sin" sine :: Radians -> Double
foreign import ccall "putchar" put :: Int32 -> IO ()
foreign import ccall "puts" puts :: String -> IO Int32 -- error: foreign-type
foreign import ccall "rand" random :: IO Integer -- error: foreign-type
foreign import ccall "abs" overloaded :: Num a => a -> a -- error: foreign-type
