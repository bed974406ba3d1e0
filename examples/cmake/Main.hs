module Main (main) where

import Tea (steepingTimes)

main :: IO ()
main = mapM_ (\(tea, seconds) -> putStrLn (tea ++ ": " ++ show seconds ++ " s")) steepingTimes
