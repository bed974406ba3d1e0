{-# LANGUAGE NoImplicitPrelude, RoleAnnotations #-}

-- | Every primitive of the compiler. A primitive evaluates its arguments of type Int, Char, Double, Float, Integer,
-- MutVar, BoxedArray and ByteArray. "Unchecked" states a condition that the caller must have tested.
--
-- What takes and gives only scalars is a C call instead: see "Matcha.System".
module Matcha.Prim where

import Matcha.Builtin

infixr 0 `seq`

-- * Evaluation

-- | Evaluates the first argument to weak head normal form, and gives the second.
foreign import prim "seq" seq :: a -> b -> b

-- | Evaluates a value of a data type, and gives its constructor's position, from 0.
foreign import prim "constructorTag" constructorTag :: a -> Int

-- | The argument itself, unevaluated.
foreign import prim "unsafeCoerce" unsafeCoerce :: a -> b

-- | Throws the argument, unevaluated. It is always a @Matcha.Failure.Failure@. A thunk that raised raises again.
foreign import prim "raise" raise :: e -> a

-- * Int

-- 64 bits, two's complement. Arithmetic wraps.

-- | Sum, difference and product.
foreign import prim "intAdd" intAdd :: Int -> Int -> Int
foreign import prim "intSub" intSub :: Int -> Int -> Int
foreign import prim "intMul" intMul :: Int -> Int -> Int

-- | Division that truncates. Unchecked: the divisor is not 0, and the operands are not (minBound, -1).
foreign import prim "intQuot" intQuot :: Int -> Int -> Int
foreign import prim "intRem" intRem :: Int -> Int -> Int

-- | Signed comparisons.
foreign import prim "intEq" intEq :: Int -> Int -> Bool
foreign import prim "intLt" intLt :: Int -> Int -> Bool
foreign import prim "intLe" intLe :: Int -> Int -> Bool

-- | Bitwise operations.
foreign import prim "intAnd" intAnd :: Int -> Int -> Int
foreign import prim "intOr" intOr :: Int -> Int -> Int
foreign import prim "intXor" intXor :: Int -> Int -> Int

-- | Left, arithmetic right and logical right shifts. Unchecked: the count is from 0 to 63.
foreign import prim "intShiftLeft" intShiftLeft :: Int -> Int -> Int
foreign import prim "intShiftRight" intShiftRight :: Int -> Int -> Int
foreign import prim "wordShiftRight" wordShiftRight :: Int -> Int -> Int

-- | Bit counts. The last two give 64 for 0.
foreign import prim "intPopCount" intPopCount :: Int -> Int
foreign import prim "intLeadingZeros" intLeadingZeros :: Int -> Int
foreign import prim "intTrailingZeros" intTrailingZeros :: Int -> Int

-- | Unsigned division. Unchecked: the divisor is not 0.
foreign import prim "wordQuot" wordQuot :: Int -> Int -> Int
foreign import prim "wordRem" wordRem :: Int -> Int -> Int

-- | Unsigned comparison.
foreign import prim "wordLt" wordLt :: Int -> Int -> Bool

-- * Char

-- | The code point.
foreign import prim "charToInt" charToInt :: Char -> Int

-- | The character with a code point. Unchecked.
foreign import prim "intToChar" intToChar :: Int -> Char

-- * Double

-- IEEE 754 binary64. Other functions come from the C library.

-- | Sum, difference, product and quotient.
foreign import prim "doubleAdd" doubleAdd :: Double -> Double -> Double
foreign import prim "doubleSub" doubleSub :: Double -> Double -> Double
foreign import prim "doubleMul" doubleMul :: Double -> Double -> Double
foreign import prim "doubleDiv" doubleDiv :: Double -> Double -> Double

-- | Flips the sign, clears the sign, and takes the square root.
foreign import prim "doubleNegate" doubleNegate :: Double -> Double
foreign import prim "doubleAbs" doubleAbs :: Double -> Double
foreign import prim "doubleSqrt" doubleSqrt :: Double -> Double

-- | Ordered comparisons: false if either operand is NaN.
foreign import prim "doubleEq" doubleEq :: Double -> Double -> Bool
foreign import prim "doubleLt" doubleLt :: Double -> Double -> Bool
foreign import prim "doubleLe" doubleLe :: Double -> Double -> Bool

-- | The nearest Double.
foreign import prim "intToDouble" intToDouble :: Int -> Double

-- | The encoding.
foreign import prim "doubleToBits" doubleToBits :: Double -> Int

-- | The value with this encoding.
foreign import prim "bitsToDouble" bitsToDouble :: Int -> Double

-- | Truncates. Unchecked: the result fits.
foreign import prim "doubleToInt" doubleToInt :: Double -> Int

-- * Float

-- IEEE 754 binary32. Other functions come from the C library.

-- | Sum, difference, product and quotient.
foreign import prim "floatAdd" floatAdd :: Float -> Float -> Float
foreign import prim "floatSub" floatSub :: Float -> Float -> Float
foreign import prim "floatMul" floatMul :: Float -> Float -> Float
foreign import prim "floatDiv" floatDiv :: Float -> Float -> Float

-- | Flips the sign, clears the sign, and takes the square root.
foreign import prim "floatNegate" floatNegate :: Float -> Float
foreign import prim "floatAbs" floatAbs :: Float -> Float
foreign import prim "floatSqrt" floatSqrt :: Float -> Float

-- | Ordered comparisons: false if either operand is NaN.
foreign import prim "floatEq" floatEq :: Float -> Float -> Bool
foreign import prim "floatLt" floatLt :: Float -> Float -> Bool
foreign import prim "floatLe" floatLe :: Float -> Float -> Bool

-- | The nearest Float.
foreign import prim "intToFloat" intToFloat :: Int -> Float

-- | The encoding, zero-extended.
foreign import prim "floatToBits" floatToBits :: Float -> Int

-- | The value with this encoding in its low 32 bits.
foreign import prim "bitsToFloat" bitsToFloat :: Int -> Float

-- | Exact.
foreign import prim "floatToDouble" floatToDouble :: Float -> Double

-- | The nearest Float.
foreign import prim "doubleToFloat" doubleToFloat :: Double -> Float

-- * Integer

-- | Sum, difference and product.
foreign import prim "integerAdd" integerAdd :: Integer -> Integer -> Integer
foreign import prim "integerSub" integerSub :: Integer -> Integer -> Integer
foreign import prim "integerMul" integerMul :: Integer -> Integer -> Integer

-- | Division that truncates, and division that floors. Unchecked: the divisor is not 0.
foreign import prim "integerQuot" integerQuot :: Integer -> Integer -> Integer
foreign import prim "integerRem" integerRem :: Integer -> Integer -> Integer
foreign import prim "integerDiv" integerDiv :: Integer -> Integer -> Integer
foreign import prim "integerMod" integerMod :: Integer -> Integer -> Integer

-- | The greatest common divisor, never negative.
foreign import prim "integerGcd" integerGcd :: Integer -> Integer -> Integer

-- | Comparisons.
foreign import prim "integerEq" integerEq :: Integer -> Integer -> Bool
foreign import prim "integerLt" integerLt :: Integer -> Integer -> Bool
foreign import prim "integerLe" integerLe :: Integer -> Integer -> Bool

-- | Bitwise operations, as on an endless two's complement.
foreign import prim "integerAnd" integerAnd :: Integer -> Integer -> Integer
foreign import prim "integerOr" integerOr :: Integer -> Integer -> Integer
foreign import prim "integerXor" integerXor :: Integer -> Integer -> Integer

-- | Shifts; the right one floors. Unchecked: the count is not negative.
foreign import prim "integerShiftLeft" integerShiftLeft :: Integer -> Int -> Integer
foreign import prim "integerShiftRight" integerShiftRight :: Integer -> Int -> Integer

-- | The number of bits in the magnitude (0 for 0), and how many of them are set.
foreign import prim "integerBitLength" integerBitLength :: Integer -> Int
foreign import prim "integerPopCount" integerPopCount :: Integer -> Int

-- | Widens a signed word, and an unsigned one.
foreign import prim "intToInteger" intToInteger :: Int -> Integer
foreign import prim "wordToInteger" wordToInteger :: Int -> Integer

-- | The low 64 bits of the two's complement.
foreign import prim "integerToInt" integerToInt :: Integer -> Int

-- | The nearest Double if the argument fits in an Int; otherwise it may be truncated.
foreign import prim "integerToDouble" integerToDouble :: Integer -> Double

-- * IO

-- | Does nothing, and gives the argument unevaluated.
foreign import prim "returnIO" returnIO :: a -> IO a

-- | Runs one action, then the action made from its result.
foreign import prim "bindIO" bindIO :: IO a -> (a -> IO b) -> IO b

-- | Like 'raise', but when the action runs, and in order with other effects.
foreign import prim "throwIO" throwIO :: e -> IO a

-- | Evaluates and runs the action. If either raises, runs the handler on what was raised.
foreign import prim "catchIO" catchIO :: IO a -> (e -> IO a) -> IO a

-- | Evaluates to weak head normal form when the action runs, and in order with other effects.
foreign import prim "evaluate" evaluate :: a -> IO a

-- | Runs the action when its result is needed. It is also @runST@, and lazy input under 'returnIO'.
foreign import prim "unsafePerformIO" unsafePerformIO :: IO a -> a

-- * Mutable variables

type role MutVar representational
data MutVar (a :: Type)

-- | A new variable. No operation on variables or boxed arrays evaluates the contents.
foreign import prim "newMutVar" newMutVar :: a -> IO (MutVar a)

-- | The contents.
foreign import prim "readMutVar" readMutVar :: MutVar a -> IO a

-- | Replaces the contents.
foreign import prim "writeMutVar" writeMutVar :: MutVar a -> a -> IO ()

-- | The variable in which the prompt's host keeps the values of inputs. Unchecked: the program runs in that host.
foreign import prim "promptVariable" promptVariable :: IO (MutVar a)

-- | Evaluates two variables or arrays, and tells whether they are the same one.
foreign import prim "sameObject" sameObject :: a -> a -> Bool

-- * Boxed arrays

-- One type serves mutable and frozen arrays. Sizes and indices are unchecked.

type role BoxedArray representational
data BoxedArray (a :: Type)

-- | An array of this many copies of a value.
foreign import prim "newBoxedArray" newBoxedArray :: Int -> a -> IO (BoxedArray a)

-- | An element.
foreign import prim "readBoxedArray" readBoxedArray :: BoxedArray a -> Int -> IO a

-- | Replaces an element.
foreign import prim "writeBoxedArray" writeBoxedArray :: BoxedArray a -> Int -> a -> IO ()

-- | An element of an array that is no longer written.
foreign import prim "indexBoxedArray" indexBoxedArray :: BoxedArray a -> Int -> a

-- | A new array with the same elements.
foreign import prim "cloneBoxedArray" cloneBoxedArray :: BoxedArray a -> IO (BoxedArray a)

-- * Byte arrays

-- An index counts elements of the operation's width. Narrow reads zero-extend, and narrow writes truncate.
-- Sizes and indices are unchecked.

data ByteArray

-- | An array of this many zero bytes, aligned to 8.
foreign import prim "newByteArray" newByteArray :: Int -> IO ByteArray

-- | A new array with the same bytes.
foreign import prim "cloneByteArray" cloneByteArray :: ByteArray -> IO ByteArray

-- | An element. Floating-point elements go through their encodings.
foreign import prim "read8" read8 :: ByteArray -> Int -> IO Int
foreign import prim "read16" read16 :: ByteArray -> Int -> IO Int
foreign import prim "read32" read32 :: ByteArray -> Int -> IO Int
foreign import prim "read64" read64 :: ByteArray -> Int -> IO Int

-- | Replaces the element at an index (second) by a value (third).
foreign import prim "write8" write8 :: ByteArray -> Int -> Int -> IO ()
foreign import prim "write16" write16 :: ByteArray -> Int -> Int -> IO ()
foreign import prim "write32" write32 :: ByteArray -> Int -> Int -> IO ()
foreign import prim "write64" write64 :: ByteArray -> Int -> Int -> IO ()

-- | An element of an array that is no longer written.
foreign import prim "index8" index8 :: ByteArray -> Int -> Int
foreign import prim "index16" index16 :: ByteArray -> Int -> Int
foreign import prim "index32" index32 :: ByteArray -> Int -> Int
foreign import prim "index64" index64 :: ByteArray -> Int -> Int
