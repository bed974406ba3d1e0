-- RUN: %runs %s -i%S/Inputs
-- Data.Char, on characters that every recent version of Unicode classifies alike.
import Data.Char
import Support

characters :: String
characters = ['\0' .. '\x52F'] ++ ['\x1E00' .. '\x20BF']
  ++ "\x1680\x2160\x24B6\x3000\x4E2D\xD800\xE000\x10400\x1F600\x10FFFF"

main :: IO ()
main = do
  digest "categories" (map generalCategory characters)
  let classes tests = [map (fromEnum . test) characters | test <- tests]
  digest "letters" (classes [isLower, isUpper, isAlpha, isLetter, isAlphaNum, isMark])
  digest "digits" (classes [isDigit, isOctDigit, isHexDigit, isNumber])
  digest "others" (classes [isControl, isSpace, isPrint, isPunctuation, isSymbol, isSeparator])
  digest "ranges" (classes [isAscii, isLatin1, isAsciiUpper, isAsciiLower])
  digest "case" [(toUpper c, toLower c, toTitle c) | c <- characters]
  digest "show"
    [(c, [c, '1'], [c, 'H'], read (show c) == c, read (show [c, '1', 'H']) == [c, '1', 'H']) | c <- characters]
  observe "digitToInt" (map digitToInt "09afAFg")
  observe "intToDigit" (map intToDigit [0, 9, 10, 15, 16])
  observe "chr" (chr (-1)) >> observe "succ" (succ (maxBound :: Char))
  observe "ranges" (['a', 'c' .. 'i'], ['\x10FFFE' ..], ['\2', '\1' ..])
  observe "literals"
    (map readLitChar ["\\nx", "\\^Ax", "\\SOHx", "\\x41g", "\\1114112", ""], map lexLitChar ["\\DELx", "ab"])
