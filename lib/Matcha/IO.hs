{-# LANGUAGE NoImplicitPrelude #-}

-- | Reading and writing text. The runtime holds each handle's state, buffer and encoding.
module Matcha.IO
  ( IOMode (..), stdin, stdout, stderr, onHandle, onHandle_, pathFailure, openFile, createFile, withFile
  , hClose, hFlush, hPutChar, hPutStr, hPutStrLn, hPrint, hGetChar, hGetLine, hGetContents
  , putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , readFile, writeFile, appendFile, readIO, readLn, unsafeInterleaveIO
  ) where

import Matcha.Base
import Matcha.Enum
import Matcha.Exception
import Matcha.IO.Error
import Matcha.Ix
import Matcha.List
import Matcha.Monad
import Matcha.Num
import Matcha.Prim (intToChar, unsafePerformIO)
import Matcha.Read
import Matcha.Show
import Matcha.System

foreign import ccall unsafe "matcha_handle_standard" standardHandle :: Int -> Address
foreign import ccall unsafe "matcha_handle_open" openHandle :: Address -> Int -> IO Int
foreign import ccall unsafe "matcha_handle_close" closeHandle :: Address -> IO Int
foreign import ccall unsafe "matcha_handle_flush" flushHandle :: Address -> IO Int
foreign import ccall unsafe "matcha_handle_begin_write" beginWrite :: Address -> IO Int
foreign import ccall unsafe "matcha_handle_put" putCharacter :: Address -> Char -> IO Int
foreign import ccall unsafe "matcha_handle_get" getCharacter :: Address -> IO Int
foreign import ccall unsafe "matcha_handle_decode_line" decodeLine :: Address -> IO Int
foreign import ccall unsafe "matcha_handle_semi_close" semiClose :: Address -> IO Int
foreign import ccall unsafe "matcha_handle_decode_rest" decodeRest :: Address -> IO Int
foreign import ccall unsafe "matcha_decoded" decoded :: Int -> IO Char

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Enum, Ix, Show, Read)

stdin, stdout, stderr :: Handle
stdin = Handle (standardHandle 0) "<stdin>"
stdout = Handle (standardHandle 1) "<stdout>"
stderr = Handle (standardHandle 2) "<stderr>"

-- * Handles

-- | Calls the runtime for the named operation, and raises the IOError that a negative status stands for.
onHandle :: String -> (Address -> IO Int) -> Handle -> IO Int
onHandle location call file = do
  status <- call (handleAddress file)
  if status >= 0 then pure status else handleFailure location file status
{-# INLINE onHandle #-}

onHandle_ :: String -> (Address -> IO Int) -> Handle -> IO ()
onHandle_ location call file = onHandle location call file >> pure ()
{-# INLINE onHandle_ #-}

handleFailure :: String -> Handle -> Int -> IO a
handleFailure location file status = do
  e <- statusError location status
  ioError e {errorHandle = Just file, errorPath = Just (handleName file)}
{-# NOINLINE handleFailure #-}

pathFailure :: String -> FilePath -> Int -> IO a
pathFailure location path status = statusError location status >>= \e -> ioError e {errorPath = Just path}

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = openWith (fromEnum mode) path

-- | Makes a private file that must not exist, for reading and writing.
createFile :: FilePath -> IO Handle
createFile path = openWith (fromEnum ReadWriteMode + 1) path

-- | Takes a value of the runtime's enumeration @OpenMode@.
openWith :: Int -> FilePath -> IO Handle
openWith mode path = do
  status <- withCString path (\name -> openHandle name mode)
  if status >= 0 then pure (Handle status path) else pathFailure "openFile" path status

withFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode use = bracket (openFile path mode) hClose use

hClose, hFlush :: Handle -> IO ()
hClose file = onHandle_ "hClose" closeHandle file
hFlush file = onHandle_ "hFlush" flushHandle file

-- * Output

hPutChar :: Handle -> Char -> IO ()
hPutChar file c = onHandle_ "hPutChar" (\address -> putCharacter address c) file

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr file text = do
  buffering <- onHandle "hPutStr" beginWrite file
  case buffering of
    0 -> putPieces file 1 '\n' text
    1 -> putPieces file pieceSize '\n' text
    _ -> putPieces file pieceSize noTerminator text
  where
    pieceSize :: Int
    pieceSize = 2047
    noTerminator = intToChar 0x110000
hPutStrLn file text = hPutStr file text >> hPutChar file '\n'
{-# NOINLINE hPutStr #-}
{-# NOINLINE hPutStrLn #-}

-- | Writes a text in pieces that have a largest size or end in a terminator. Each is evaluated before any of it is
-- written, so a text that fails halfway leaves the same output as under GHC.
putPieces :: Handle -> Int -> Char -> String -> IO ()
putPieces file@(Handle address _) !largest !terminator text = put (measure 0 text) text
  where
    measure :: Int -> String -> Int
    measure !size rest
      | size == largest = size
      | otherwise = case rest of
          [] -> size
          c : cs -> if c == terminator then size + 1 else measure (size + 1) cs

    put :: Int -> String -> IO ()
    put !_ [] = pure ()
    put size rest@(c : cs)
      | size == 0 = put (measure 0 rest) rest
      | otherwise = do
          status <- putCharacter address c
          if status >= 0 then put (size - 1) cs else handleFailure "commitBuffer" file status

hPrint :: Show a => Handle -> a -> IO ()
hPrint file x = hPutStrLn file (show x)

putChar :: Char -> IO ()
putChar c = hPutChar stdout c

putStr, putStrLn :: String -> IO ()
putStr text = hPutStr stdout text
putStrLn text = hPutStrLn stdout text

print :: Show a => a -> IO ()
print x = putStrLn (show x)

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (\file -> hPutStr file text)
appendFile path text = withFile path AppendMode (\file -> hPutStr file text)

-- * Input

hGetChar :: Handle -> IO Char
hGetChar file = onHandle "hGetChar" getCharacter file >>= \code -> pure $! intToChar code

-- | Prepends this many of the characters that the runtime decoded last.
prependDecoded :: Int -> String -> IO String
prependDecoded count rest
  | count == 0 = pure rest
  | otherwise = decoded (count - 1) >>= \c -> prependDecoded (count - 1) (c : rest)

hGetLine :: Handle -> IO String
hGetLine file = onHandle "hGetLine" decodeLine file >>= collect []
  where
    collect :: [String] -> Int -> IO String
    collect earlier count = do
      final <- decoded (count - 1)
      if final == '\n'
        then finish earlier <$> prependDecoded (count - 1) []
        else prependDecoded count [] >>= continue earlier

    continue :: [String] -> String -> IO String
    continue earlier piece = decodeLine (handleAddress file) >>= next
      where
        next status
          | status >= 0 = collect (piece : earlier) status
          | status == endOfFile = pure (finish earlier piece)
          | otherwise = handleFailure "hGetLine" file status

    finish :: [String] -> String -> String
    finish earlier piece = foldl' (flip (++)) piece earlier

-- | The rest of the input, read as it is needed. The handle is semi-closed until the end closes it.
hGetContents :: Handle -> IO String
hGetContents file = onHandle_ "hGetContents" semiClose file >> remaining
  where
    remaining = unsafeInterleaveIO (decodeRest (handleAddress file) >>= deliver)
    deliver status
      | status >= 0 = remaining >>= prependDecoded status
      | status == endOfFile = pure []
      | otherwise = handleFailure "hGetContents" file status

-- | Puts an action off until its result is needed.
unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = pure (unsafePerformIO action)
{-# NOINLINE unsafeInterleaveIO #-}

getChar :: IO Char
getChar = hGetChar stdin

getLine, getContents :: IO String
getLine = hGetLine stdin
getContents = hGetContents stdin

interact :: (String -> String) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

-- | Like @read@, but a bad text raises an IOError.
readIO :: Read a => String -> IO a
readIO text = case completeParses text of
  [x] -> pure x
  [] -> ioError (userError "Prelude.readIO: no parse")
  _ -> ioError (userError "Prelude.readIO: ambiguous parse")

readLn :: Read a => IO a
readLn = getLine >>= readIO
