-- RUN: %verify %s
-- RUN: not %matcha check %s 2>&1 | FileCheck %s
module Promises where

import Control.Exception

data ParseError = ParseError deriving Show
instance Exception ParseError

{-# THROWS digit ParseError #-}
digit :: Char -> Int
digit c | c >= '0' && c <= '9' = fromEnum c - 48
        | otherwise = throw ParseError

-- What an argument raises is the caller's affair.
{-# THROWS applyAll #-}
applyAll :: Num a => [a -> a] -> a
applyAll = foldr ($) 0

{-# THROWS forgiving #-}
forgiving :: Char -> IO Int
forgiving c = evaluate (digit c) `catch` \ParseError -> pure 0

{-# THROWS mean DivideByZero #-}
mean :: [Int] -> Int
mean xs = sum xs `div` length xs

{-# THROWS number #-} -- error: undeclared-exception
number :: String -> [Int]
number = map digit

-- CHECK: `leading` can raise `ErrorCall`, which its THROWS pragma does not allow
-- CHECK: note: "Prelude.head: empty list" can be raised at {{.*}}promises.hs:[[@LINE+3]]:19
{-# THROWS leading ParseError #-} -- error: undeclared-exception
leading :: String -> Int
leading = digit . head
