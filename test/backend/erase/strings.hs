-- RUN: %runs %s
-- A literal may hold NUL, surrogates, and characters of each length in UTF-8.
main :: IO ()
main = do
  print (map fromEnum "a\0b\127\128\2047\2048\55296\65535\65536\1114111")
  print ("", length "\0\0")
  print (1152921504606846975 + 1 :: Integer, -1152921504606846977 :: Integer, 123456789012345678901234567890 :: Integer)
