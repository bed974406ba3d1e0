-- RUN: %matcha throws -w --sites %s | FileCheck %s --implicit-check-not=sites.hs
-- Every site that is marked is reported, and no other.
{-# LANGUAGE GADTs, TypeFamilies #-}
module Sites where

import Control.Exception
import Control.Monad.State
import Data.Array
import Data.IORef
import Data.List (foldl')
import qualified Data.Map as Map

-- A site inside the library is reported at the call.
-- CHECK: sites.hs:[[@LINE+1]]:14: Prelude.head: empty list
library xs = head xs :: Int

-- CHECK: sites.hs:[[@LINE+2]]:{{[0-9]+}}: DivideByZero
-- CHECK: sites.hs:[[@LINE+1]]:{{[0-9]+}}: Overflow
division n = 100 `div` n + n `mod` 7 + n `quot` modulus + sum (map (`rem` 3) [n]) :: Int
modulus = 1000003 :: Int

-- CHECK: sites.hs:[[@LINE+1]]:{{[0-9]+}}: RecSelError
data Brew = Cold | Hot {seconds :: Int}
selected = seconds

-- CHECK-COUNT-2: sites.hs:[[@LINE+1]]:
bounded (table :: Array Int Char) = seq (table ! 3) ()

-- Instances stay apart, also under a stack of transformers and inside containers.
class Weigh a where weigh :: a -> Int
instance Weigh Bool where weigh _ = 1
instance Weigh Char where weigh _ = error "never weighed"
weighed = execState (mapM_ (modify . (+) . weigh) [True, False]) 0
sized = Map.size (Map.fromList [(1 :: Int, error "never looked at")])

-- A match that types prove complete has no site.
data Tag a where { IsInt :: Tag Int; IsBool :: Tag Bool }
complete :: Tag Int -> Int
complete IsInt = 1

-- Nested types and polymorphic recursion end in opaque shapes, which keep what they hold.
data Nest a = One a | More (Nest (a, a))
depth :: (a -> Int) -> Nest a -> Int
depth f (One a) = f a
depth f (More inner) = depth (f . fst) inner
-- CHECK: sites.hs:[[@LINE+1]]:{{[0-9]+}}: nested
nested = depth id (More (More (One ((error "nested", 1), (2, 3)))))

newtype Knot = Knot (Knot -> Int)
-- CHECK: sites.hs:[[@LINE+1]]:{{[0-9]+}}: tied
tied = case Knot (\_ -> error "tied") of knot@(Knot f) -> f knot

data Spilt = Spilt Int deriving Show
instance Exception Spilt

-- A handler guards the running of an action, and not its result.
-- CHECK: sites.hs:[[@LINE+1]]:{{[0-9]+}}: Spilt
escapes = return (throw (Spilt 1) :: Int) `catch` \(Spilt _) -> return 0
mopped n = mapM_ (\k -> when (k > n) (throwIO (Spilt k))) [1 .. 9] `catch` \(Spilt k) -> void (evaluate k)
everything = void (try (evaluate (error "caught" + 1 `div` 0 :: Int)) :: IO (Either SomeException Int))

-- What an exception carries comes out where the handler looks at it.
-- CHECK: sites.hs:[[@LINE+1]]:{{[0-9]+}}: carried
carried = throwIO (Spilt (error "carried")) `catch` \(SomeException e) -> void (evaluate (length (show e)))

-- A value that was stored before it raised, and was caught, raises again when it is read.
stash :: (Int -> IO ()) -> Int -> IO ()
stash keep n = keep n >> void (evaluate n)
again = do
  ref <- newIORef 0
  -- CHECK: sites.hs:[[@LINE+1]]:{{[0-9]+}}: stored
  stash (writeIORef ref) (error "stored") `catch` \(ErrorCall _) -> return ()
  readIORef ref >>= void . evaluate

-- A handler with its own test is not trusted to catch anything.
data Picky = Picky deriving Show
instance Exception Picky where fromException _ = Nothing
-- CHECK: sites.hs:[[@LINE+1]]:{{[0-9]+}}: Picky
picky = throwIO Picky `catch` \Picky -> return ()

-- The fields of a wide record stay apart through combinators and folds.
data Wide = Wide {w1, w2, w3, w4, w5, w6, w7, w8 :: [Maybe Int], tally :: Int}
wide = tally (foldl' (\record _ -> bump . bump $ record) blank "ab")
  where
    blank = Wide [] [] [] (error "not in the tally") [] [] [] [] 0
    bump record = record {tally = tally record + 1}
