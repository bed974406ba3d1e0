-- RUN: %verify %s
{-# LANGUAGE GADTs #-}
module T where

data Wrong a where
  Wrong :: Maybe a -- error: constructor-result

newtype Two = Two Int Int -- error: invalid-newtype
newtype Strict = Strict !Int -- error: invalid-newtype
newtype Hiding = forall a. Hiding a -- error: invalid-newtype
newtype Asking a = Eq a => Asking a -- error: invalid-newtype

newtype Refined a where
  Refined :: Int -> Refined Int -- error: invalid-newtype

data Fields = One {field :: Int} | Other {field :: Bool} -- error: field-type

data Results a where
  AtInt :: {result :: Char} -> Results Int
  AtBool :: {result :: Char} -> Results Bool -- error: field-type
