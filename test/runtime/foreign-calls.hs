-- RUN: %runs %s
-- Scalars of each width reach C and come back.
module Main (main) where

import Data.Int
import Data.Word

foreign import ccall "toupper" upper :: Char -> Char
foreign import ccall "ilogb" exponentOf :: Double -> Int32
foreign import ccall "htons" swapBytes :: Word16 -> Word16
foreign import ccall "ldexpf" scale :: Float -> Int32 -> Float
foreign import ccall "fma" multiplyAdd :: Double -> Double -> Double -> Double
foreign import ccall "labs" magnitude :: Int -> IO Int

main :: IO ()
main = do
  print (upper 'q', exponentOf 0.125, swapBytes 0x12ff, scale 1.5 (-2), multiplyAdd 2 3 0.5)
  magnitude (-9000000000) >>= print
