-- RUN: %verify %s
{-# LANGUAGE DeriveAnyClass #-}
module AmbiguousStrategy where

class Marked a
newtype Cups = Cups Int deriving Marked -- warning: deriving-defaults
