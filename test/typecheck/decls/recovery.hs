-- RUN: %verify %s
-- Independent errors are all reported, and what uses a failed declaration is passed over in silence.
module T where

data Broken = Broken {field :: Maybe} -- error: kind-mismatch

class Faulty a where
  method :: a -> a a -- error: kind-mismatch

data User = User Broken deriving (Show)

instance Faulty Int where
  method = undefined

uses :: Broken -> User
uses broken = User (Broken (field broken))

alsoUses = method (Broken undefined)

independent :: Int
independent = True -- error: type-mismatch
