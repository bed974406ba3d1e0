-- RUN: %verify %s -Wincomplete-uni-patterns -Wincomplete-record-updates
module SinglePatterns where

data Shape = Circle {radius :: Int, name :: String} | Point {name :: String}

lambda :: Maybe a -> a
lambda = \(Just x) -> x -- warning: incomplete-uni-patterns

binding :: [Int] -> Int
binding xs = first + length rest + a + b
  where
    first : rest = xs -- warning: incomplete-uni-patterns
    (a, b) = (1, 2)

grow, rename :: Shape -> Shape
grow s = s {radius = 1} -- warning: incomplete-record-updates
rename s = s {name = ""}
