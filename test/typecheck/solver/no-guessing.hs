-- RUN: %verify %s
{-# LANGUAGE TypeFamilies #-}
module NoGuessing where

type family Code a
type instance Code Char = Int

encode :: Maybe a -> Code a
encode = undefined

number :: Int
number = encode Nothing -- error: stuck-family
