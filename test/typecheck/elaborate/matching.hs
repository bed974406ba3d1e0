-- RUN: %runs %s -w
-- Patterns are tried from top to bottom and from left to right, and force no more than that takes.
import Control.Exception

newtype Wrapped = Wrapped Bool

diagonal :: Bool -> Bool -> Int
diagonal _ False = 1
diagonal False _ = 2
diagonal True True = 3

leftFirst :: Bool -> Bool -> Int
leftFirst True True = 1
leftFirst _ _ = 2

guarded :: [Int] -> String
guarded (x : _) | x > 10 = "large"
guarded whole@(_ : y : _)
  | Just name <- lookup y names, not (null name) = name
  | length whole > 2 = "long"
  where
    names = [(1, "one"), (2, "")]
guarded _ = "other"

banged :: Bool -> Int -> Int
banged True _ = 0
banged _ !_ = 1

attempt :: Show a => a -> IO ()
attempt value = try @SomeException (evaluate value) >>= putStrLn . either (const "diverges") show

main :: IO ()
main = do
  mapM_ attempt [diagonal undefined False, diagonal False True, diagonal False undefined]
  mapM_ attempt [leftFirst False undefined, leftFirst undefined False]
  mapM_ (putStrLn . guarded) [[11], [0, 1], [0, 2], [0, 2, 3], []]
  mapM_ attempt [banged True undefined, banged False undefined]
  attempt (case undefined of Wrapped _ -> ())
  attempt (case undefined of ~(_, Just _) -> ())
  attempt (case (1, Nothing) of ~(x, Just _) -> x)
  attempt (let (a, [b]) = (1, []) in ())
  attempt (let !(Just x) = Nothing in ())
  attempt (let !(x, _) = (undefined, 1) in ())
  attempt (let !x = undefined in ())
  attempt (let (xs, ys) = (1 : ys, 2 : xs) in take 3 xs)
