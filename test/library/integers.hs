-- RUN: %runs %s -i%S/Inputs
-- Arithmetic, bits and enumerations at every integral type, on boundary values and seeded ones.
import Data.Bits
import Data.Int
import Data.Ix
import Data.Word
import Numeric.Natural
import Support

numbers :: [Integer]
numbers =
  [sign * 2 ^ e + offset | e <- [7, 32, 60, 63 :: Int], sign <- [1, -1], offset <- [-1, 0]]
    ++ [0, 1, -1, 2, -3, 10, 10 ^ (40 :: Int) + 7]
    ++ map toInteger (take 3 (randoms 1 (-100000, 100000)))

-- | Each operation is tried alone, so that one that raises hides no other.
integral :: (Integral a, Bits a, Show a, Read a) => String -> [a] -> IO ()
integral name xs = do
  digest (name ++ " ring") [(x + y, x * y, compare x y, x < y, max x y, x - y) | x <- xs, y <- xs]
  digest (name ++ " unary") [(abs x, signum x, toInteger x, even x, toRational x, x ^ (5 :: Int), negate x) | x <- xs]
  digest (name ++ " division") [f x y | f <- [quot, rem, div, mod], x <- xs, y <- xs]
  digest (name ++ " both") [r | f <- [quotRem, divMod], x <- xs, y <- xs, r <- [fst (f x y), snd (f x y)]]
  digest (name ++ " gcd") [(gcd x y, lcm x y) | x <- map (`quot` 4) xs, y <- [0, 6, 35]]
  digest (name ++ " text") [(Just x, read (show x) == x) | x <- xs]
  digest (name ++ " logic") [(x .&. y, x .|. y, xor x y) | x <- xs, y <- xs]
  digest (name ++ " shifts") [(shiftL x n, shiftR x n, shift x (-n), rotate x n, rotateR x n) | x <- xs, n <- counts]
  digest (name ++ " bits") [(testBit x n, setBit x n, clearBit x n, complementBit x n) | x <- xs, n <- counts]
  digest (name ++ " counts") [(popCount x, bitSizeMaybe x, isSigned x, toIntegralSized x :: Maybe Int8) | x <- xs]
  digest (name ++ " ranges") [take 4 r | x <- xs, y <- xs, r <- [[x ..], [x .. y], [x, y ..], [x, y .. 5]]]
  where
    counts = [0, 1, 7, 8, 31, 63, 64, 100]
{-# NOINLINE integral #-}

bounded :: (Integral a, FiniteBits a, Bounded a, Ix a, Show a, Read a) => String -> a -> IO ()
bounded name sample = do
  let xs = map fromInteger numbers `asTypeOf` [sample]
  integral name xs
  digest (name ++ " finite") [(complement x, finiteBitSize x, countLeadingZeros x, countTrailingZeros x) | x <- xs]
  observe (name ++ " bounds") ([minBound, maxBound, succ sample, pred sample], index (1, 9) sample, range (1, sample))
{-# NOINLINE bounded #-}

main :: IO ()
main = do
  integral "Integer" numbers
  integral "Natural" (map (fromInteger . abs) numbers :: [Natural])
  bounded "Int" (3 :: Int) >> bounded "Int8" (3 :: Int8) >> bounded "Int16" (3 :: Int16)
  bounded "Int32" (3 :: Int32) >> bounded "Int64" (3 :: Int64)
  bounded "Word" (3 :: Word) >> bounded "Word8" (3 :: Word8) >> bounded "Word16" (3 :: Word16)
  bounded "Word32" (3 :: Word32) >> bounded "Word64" (3 :: Word64)
  digest "large numbers"
    [(n, read (show n) == n) | e <- [17 .. 80] ++ [1000 :: Int], n <- [10 ^ e, 1 - 10 ^ e, 7 ^ e :: Integer]]
  observe "succ" (succ (maxBound :: Int)) >> observe "pred" (pred (0 :: Word8)) >> observe "pred" (pred (0 :: Word))
  observe "toEnum" (toEnum 300 :: Int8) >> observe "toEnum" (toEnum (-1) :: Word)
  observe "fromEnum" (fromEnum (maxBound :: Word))
  observe "negative shift" (shiftL (1 :: Int) (-1))
  observe "negative power" (2 ^ (-1 :: Int) :: Int)
  observe "byte order" (byteSwap16 0x1234, byteSwap32 0x12345678, byteSwap64 0x0102030405060708, bitReverse8 3)
  observe "Bool" (True .&. False, xor True False, popCount True, shiftL True 1, countLeadingZeros False)
