-- RUN: %verify %s -Wall
module T
  ( f
  , f -- warning: duplicate-exports
  , module Data.Ratio
  ) where

import Control.Monad hiding (noSuchName) -- warning: dodgy-imports
import Data.Char (chr, ord) -- warning: unused-imports
import Data.IORef -- warning: unused-imports
import Data.Ix ()
import Data.List (map) -- warning: unused-imports
import Data.Ratio

f :: String -> Maybe ()
f = guard . null . map ord
