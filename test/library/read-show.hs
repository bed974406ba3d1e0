-- RUN: %runs %s -i%S/Inputs
-- The lexer, derived instances, and parsers written with Text.Read.
import Data.List.NonEmpty (NonEmpty (..))
import Support
import Text.Read

infixr 5 :+:

data Tree = Leaf | Int :+: Tree | Node {label :: Maybe Int, (%%) :: [Tree]} | Pair Double (Either Char ())
  deriving (Eq, Show, Read)

newtype Celsius = Celsius Int
  deriving (Show)

instance Read Celsius where
  readPrec = parens (prec 10 (do Ident "C" <- lexP; Celsius <$> step readPrec)) <++ (Celsius 0 <$ get)
  readListPrec = readListPrecDefault

tree :: [Int] -> Tree
tree [] = Leaf
tree (n : rest) = case n `mod` 4 of
  0 -> Node (Just n) (map tree [take 2 rest, drop 2 rest])
  1 -> Pair (fromIntegral n / 8) (if n > 0 then Left '\n' else Right ())
  _ -> n :+: tree rest

tokens :: String -> [String]
tokens text = case lex text of
  [("", _)] -> []
  [(token, rest)] -> token : tokens rest
  _ -> ["?"]

main :: IO ()
main = do
  digest "derived" [(t, read (show t) == t, read (show (Just [t])) == Just [t]) | t <- map tree (lists 1 9 (-9, 9))]
  digest "lex" [tokens (map ("ab'_\"\\ 019xe.-+(,`n" !!) xs) | seed <- [1 .. 9], xs <- lists seed 10 (0, 18)]
  mapM_ (\text -> observe text (reads text :: [(Int, String)], reads text :: [(Double, String)]))
    ["12", " -12 ", "- 3", "((4))x", "(-(4))", "0x1F.", "0o17", "1.5", "1e2", "1.e", "1e+", "NaN", "-Infinity", "",
      "+1", "--1"]
  mapM_ (\text -> observe text (readMaybe text :: Maybe Tree))
    ["((Leaf))", "1 :+: 2 :+: Leaf", "-1 :+: (Leaf)", "Node{label=Nothing,(%%)=[]}", "Pair -1 (Right ())", "Leafy"]
  observe "tuples" (read " ( 1 , \"a\" , ( ) , [ ] , (2,'x') ) " :: (Int, String, (), [Bool], (Word, Char)))
  observe "strings" (map read ["\"a\\  \\b\\&\\1234\\&5\"", "['a','\\'']", "(\"\")"] :: [String])
  observe "others"
    (read "1 :| [2]" :: NonEmpty Int, read "[LT,GT]" :: [Ordering], readEither "1 2" :: Either String Int)
  observe "by hand" (read "[C 1, (C (-2)),x]" :: [Celsius], readMaybe "Just C 1" :: Maybe (Maybe Celsius))
  observe "lexemes" (map (\text -> fst <$> readPrec_to_S lexP 0 text) ["=>", "+", "x1", "'c'", "\"s\"", ";", ""])
  observe "no parse" (read "x" :: Int)
  observe "showsPrec" [showsPrec p (-1 :: Int) (showsPrec p (-0.0 :: Double) "") | p <- [6, 7]]
  observe "wide" ((1 :: Int, 'a', "b", (), LT, [()], 0.5 :: Float), minBound :: (Bool, Int, Ordering))
