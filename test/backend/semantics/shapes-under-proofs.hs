-- RUN: %runs %s
-- One variable has different shapes in different branches. None may be taken apart before its branch is chosen.
{-# LANGUAGE GADTs #-}
import Control.Exception
import Data.Type.Equality
import Unsafe.Coerce

data Witness a where
  IsInt :: Witness Int
  IsPair :: Witness (Double, Double)
  IsUnit :: Witness ()

size :: Witness a -> a -> Int -> Int
size w x n | n > 0 = size w x (n - 1) + 1
size IsInt x _ = x
size IsPair (a, b) _ = round (a + b)
size IsUnit _ _ = error "unit"
{-# NOINLINE size #-}

onlyPairs :: Witness a -> a -> Double
onlyPairs IsPair (a, b) = a * b
onlyPairs _ _ = error "no pair"
{-# NOINLINE onlyPairs #-}

convert :: a :~: (Int, Int) -> a -> Int
convert Refl (a, b) = a + b
{-# NOINLINE convert #-}

disguised :: Bool -> a -> Int
disguised isPair x = if isPair then uncurry (+) (unsafeCoerce x) else error "disguised"
{-# NOINLINE disguised #-}

make :: Witness a -> Int -> a
make IsInt n = n + 1
make IsPair n = (fromIntegral n, 2)
make IsUnit _ = ()
{-# NOINLINE make #-}

attempt :: Show a => a -> IO ()
attempt x = (evaluate x >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  attempt (size IsInt 4 2, size IsPair (1, 2) 1)
  attempt (size IsUnit () 1)
  attempt (onlyPairs IsPair (3, 4))
  attempt (onlyPairs IsInt 7)
  attempt (convert Refl (1, 2))
  attempt (convert (error "no proof") 'x')
  attempt (disguised True (1 :: Int, 2 :: Int))
  attempt (disguised False ())
  print (make IsInt 1, make IsPair 1, make IsUnit 1)
