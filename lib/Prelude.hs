{-# LANGUAGE NoImplicitPrelude #-}

-- | What every module imports unless it says otherwise.
module Prelude
  ( -- * Basic types
    Bool (False, True), (&&), (||), not, otherwise
  , Maybe (Nothing, Just), maybe, Either (Left, Right), either, Ordering (LT, EQ, GT), Char, String
  , fst, snd, curry, uncurry
    -- * Basic classes
  , Eq (..), Ord (..), Enum (..), Bounded (..)
    -- * Numbers
  , Int, Integer, Float, Double, Rational, Word
  , Num (..), Real (toRational), Integral (..), Fractional ((/), recip, fromRational)
  , Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh)
  , RealFrac (..), RealFloat (..)
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac
    -- * Monoids and monads
  , Semigroup ((<>)), Monoid (..)
  , Functor (..), (<$>), Applicative (pure, (<*>), (*>), (<*)), Monad (..), MonadFail (..), mapM_, sequence_, (=<<)
    -- * Folds and traversals
  , Foldable (elem, foldMap, foldr, foldl, foldr1, foldl1, maximum, minimum, product, sum, null, length)
  , Traversable (..)
    -- * Functions
  , id, const, (.), flip, ($), until, asTypeOf, error, errorWithoutStackTrace, undefined, seq, ($!)
    -- * Lists
  , map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap
  , scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle
  , take, drop, takeWhile, dropWhile, span, break, splitAt, notElem, lookup
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords
    -- * Text
  , ShowS, Show (..), shows, showChar, showString, showParen
  , ReadS, Read (readsPrec, readList), reads, readParen, read, lex
    -- * Input and output
  , IO, putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , FilePath, readFile, writeFile, appendFile, readIO, readLn, IOError, ioError, userError
  ) where

import Data.Foldable
import Data.Traversable
import Matcha.Base
import Matcha.Char
import Matcha.Enum
import Matcha.Exception
import Matcha.Float
import Matcha.IO
import Matcha.IO.Error
import Matcha.List hiding
  (all, any, concat, concatMap, elem, foldl, foldl1, foldr1, length, maximum, minimum, null, product, sum)
import Matcha.Main ()
import Matcha.Monad
import Matcha.Monoid
import Matcha.Num
import Matcha.Read
import Matcha.Read.Lexer
import Matcha.Read.Parser
import Matcha.Real
import Matcha.Show
import Matcha.Tuples ()
import Matcha.Word
