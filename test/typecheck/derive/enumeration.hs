-- RUN: %runs %s
import Data.Ix

data Day = Mon | Tue | Wed | Thu | Fri deriving (Eq, Ord, Show, Enum, Bounded, Ix)
data Slot = Slot Day Bool Int deriving (Eq, Ord, Show, Bounded, Ix)

main :: IO ()
main = do
  print ([Tue ..], [Mon, Wed ..], [Thu, Wed ..], [Fri .. Mon], [Fri, Wed .. Mon])
  print (succ Mon, pred Fri, fromEnum Thu, toEnum 2 :: Day, [minBound, maxBound :: Day])
  print (range (Tue, Thu), index (Tue, Fri) Thu, map (inRange (Tue, Thu)) [minBound ..])
  let week = (Slot Tue False 1, Slot Wed True 2)
  print (range week)
  print (map (index week) (range week), rangeSize week, inRange week (Slot Tue True 3))
  print (maxBound :: Slot)
