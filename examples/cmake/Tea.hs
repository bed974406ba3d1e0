module Tea (steepingTimes) where

steepingTimes :: [(String, Int)]
steepingTimes = [("sencha", 60), ("gyokuro", 120)]
