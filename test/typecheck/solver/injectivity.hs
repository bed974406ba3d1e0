-- RUN: %verify %s
{-# LANGUAGE TypeFamilyDependencies, UndecidableInstances #-}
module Injectivity where

type family Boxed a = r | r -> a
type instance Boxed Int = Bool
type instance Boxed [a] = Maybe (Boxed a)

unbox :: Boxed a -> a
unbox = undefined

byEquation :: String
byEquation = show (unbox (Just (Just True)))

byAnotherCall :: Boxed a -> ()
byAnotherCall x = unbox x `seq` ()

byGiven :: (Boxed a ~ Char, Show a) => a -> String
byGiven _ = show (unbox 'x')
