-- RUN: %verify %s
{-# LANGUAGE GADTs #-}
module Overlap where

class Describe a where
  describe :: a -> String
instance {-# OVERLAPPABLE #-} Describe [a] where describe _ = "list"
instance Describe String where describe _ = "text"
instance Describe (Int, a) where describe _ = "left"
instance Describe (a, Int) where describe _ = "right"
instance Describe (Maybe a) where describe _ = "option"
instance {-# INCOHERENT #-} Describe (Maybe Int) where describe _ = "number"

data Some = forall a. Some [a]

specific, general :: String
specific = describe "x"
general = describe [True]

incoherent :: Maybe a -> String
incoherent = describe

existential :: Some -> String
existential (Some xs) = describe xs

dependsOnInstantiation :: [a] -> String
dependsOnInstantiation = describe -- error: overlapping-instances

neitherIsBetter :: (Int, Int) -> String
neitherIsBetter = describe -- error: overlapping-instances
