-- This program runs well, but would crash on a name with two spaces in a row. The exception analysis finds where:
--
--   matcha throws --why examples/hidden-head.hs report

splitOn :: Char -> String -> [String]
splitOn separator text = case break (== separator) text of
  (part, []) -> [part]
  (part, _ : rest) -> part : splitOn separator rest

initials :: String -> String
initials = map head . splitOn ' '

summary :: (String, Int) -> String
summary (name, cups) = initials name ++ ": " ++ replicate cups '*'

report :: [(String, Int)] -> [String]
report = map summary

-- | This cannot crash, although it calls `report`: it never looks at the letters.
entryCount :: [(String, Int)] -> Int
entryCount = length . report

main :: IO ()
main = do
  let orders = [("Dragon Well", 3), ("Iron Goddess", 2)]
  mapM_ putStrLn (report orders)
  print (entryCount orders)
