{-# LANGUAGE DataKinds, NoImplicitPrelude #-}

-- | Whether an application of a type function can be taken apart.
module GHC.Matchability (Matchability (Matchable, Unmatchable), M, U) where

import Matcha.Builtin

type M = 'Matchable

type U = 'Unmatchable
