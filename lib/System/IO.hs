-- | Files and handles.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr
    -- * Opening and closing
  , IOMode (..), openFile, withFile, openBinaryFile, withBinaryFile, openTempFile, openBinaryTempFile, hClose
  , readFile, readFile', writeFile, appendFile
    -- * The state of a handle
  , BufferMode (..), hSetBuffering, hGetBuffering, hFlush, hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable
  , hIsTerminalDevice, hSetEcho, hGetEcho, hIsEOF, isEOF, hFileSize, hSetFileSize, hShow
  , SeekMode (..), hSeek, hTell, HandlePosn, hGetPosn, hSetPosn
    -- * Input
  , hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents'
  , getChar, getLine, getContents, getContents', readIO, readLn, interact
    -- * Output
  , hPutChar, hPutStr, hPutStrLn, hPrint, putChar, putStr, putStrLn, print
    -- * Encodings
  , TextEncoding, utf8, latin1, char8, localeEncoding, hSetEncoding, hGetEncoding, hSetBinaryMode
  ) where

import Data.IORef
import Matcha.Exception
import Matcha.IO
import Matcha.IO.Error
import Matcha.Ix
import Matcha.Prim (intToChar)
import Matcha.System

foreign import ccall unsafe "matcha_handle_query" query :: Int -> Address -> IO Int
foreign import ccall unsafe "matcha_handle_set_buffering" setBuffering :: Int -> Address -> IO Int
foreign import ccall unsafe "matcha_handle_set_encoding" setEncoding :: Int -> Address -> IO Int
foreign import ccall unsafe "matcha_handle_set_echo" setEcho :: Int -> Address -> IO Int
foreign import ccall unsafe "matcha_handle_set_size" setSize :: Int -> Address -> IO Int
foreign import ccall unsafe "matcha_handle_seek" seek :: Int -> Int -> Address -> IO Int
foreign import ccall unsafe "matcha_handle_wait" waitForInput :: Int -> Address -> IO Int
foreign import ccall unsafe "matcha_handle_peek" peekCharacter :: Address -> IO Int
foreign import ccall unsafe "matcha_process_id" processId :: IO Int

-- | Feeds an action its own result, which it must not evaluate.
fixIO :: (a -> IO a) -> IO a
fixIO f = do
  cell <- newIORef (errorWithoutStackTrace "cyclic evaluation in fixIO")
  result <- unsafeInterleaveIO (readIORef cell) >>= f
  result <$ writeIORef cell result

-- * Opening and closing

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = openFile path mode >>= \file -> file <$ hSetBinaryMode file True

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withBinaryFile path mode = bracket (openBinaryFile path mode) hClose

-- | Makes a new private file in a folder. A number goes before the template's extension.
openTempFile, openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile folder template = processId >>= \process -> attempt process (0 :: Int)
  where
    (stem, extension) = case break (== '.') (reverse template) of
      (after, '.' : before) -> (reverse before, '.' : reverse after)
      _ -> (template, "")
    prefix = if take 1 (reverse folder) `elem` ["", "/"] then folder else folder ++ "/"
    attempt process serial = do
      let path = prefix ++ stem ++ show process ++ "-" ++ show serial ++ extension
      opened <- try (createFile path)
      case opened of
        Right file -> pure (path, file)
        Left e
          | errorType e == AlreadyExists -> attempt process (serial + 1)
          | otherwise -> ioError e {errorLocation = "openTempFile", errorPath = Just folder}
openBinaryTempFile folder template = openTempFile folder template >>= \made -> made <$ hSetBinaryMode (snd made) True

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

-- * The state of a handle

-- | Follows the runtime's enumeration of the same name.
data Property
  = Open | Closed | Readable | Writable | Seekable | Terminal | Echo | AtEnd | Size | Position | Buffering | Encoding
  deriving (Enum)

property :: String -> Property -> Handle -> IO Int
property location which = onHandle location (query (fromEnum which))

holds :: String -> Property -> Handle -> IO Bool
holds location which file = (/= 0) <$> property location which file

hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hGetEcho, hIsEOF :: Handle -> IO Bool
hIsOpen = holds "hIsOpen" Open
hIsClosed = holds "hIsClosed" Closed
hIsReadable = holds "hIsReadable" Readable
hIsWritable = holds "hIsWritable" Writable
hIsSeekable = holds "hIsSeekable" Seekable
hIsTerminalDevice = holds "hIsTerminalDevice" Terminal
hGetEcho = holds "hGetEcho" Echo
hIsEOF = holds "hIsEOF" AtEnd

isEOF :: IO Bool
isEOF = hIsEOF stdin

hSetEcho :: Handle -> Bool -> IO ()
hSetEcho file on = onHandle_ "hSetEcho" (setEcho (fromEnum on)) file

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering file mode = case mode of
  NoBuffering -> set 0
  LineBuffering -> set 1
  BlockBuffering Nothing -> set 2
  BlockBuffering (Just size)
    | size > 0 -> set (2 + size)
    | otherwise -> refuse ("illegal buffer size " ++ showsPrec 9 size "")
  where
    location = "hSetBuffering"
    refuse reason = ioError (IOError (Just file) InvalidArgument location reason Nothing)
    set code = onHandle_ location (setBuffering code) file

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering file = decode <$> property "hGetBuffering" Buffering file
  where
    decode :: Int -> BufferMode
    decode 0 = NoBuffering
    decode 1 = LineBuffering
    decode 2 = BlockBuffering Nothing
    decode code = BlockBuffering (Just (code - 2))

hFileSize, hTell :: Handle -> IO Integer
hFileSize file = toInteger <$> property "hFileSize" Size file
hTell file = toInteger <$> property "hGetPosn" Position file

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize file size = onHandle_ "hSetFileSize" (setSize (fromInteger size)) file

-- | Describes a handle's name, mode and buffering.
hShow :: Handle -> IO String
hShow file = do
  open <- hIsOpen file
  closed <- hIsClosed file
  if open then describe <$> mode <*> hGetBuffering file
  else pure (if closed then "{closed}" else describe "semi-closed" (BlockBuffering Nothing))
  where
    describe kind buffering = "{loc=" ++ handleName file ++ ",type=" ++ kind ++ ",buffering=" ++ policy buffering ++ "}"
    policy NoBuffering = "none"
    policy LineBuffering = "line"
    policy (BlockBuffering size) = "block (" ++ maybe "2048" show size ++ ")"
    mode = do
      readable <- hIsReadable file
      writable <- hIsWritable file
      if readable then pure (if writable then "read-writable" else "readable") else outputMode

    -- A regular file, which is one that has a size, is seekable unless it was opened for appending.
    outputMode = do
      seekable <- hIsSeekable file
      appends <- if seekable then pure False else (>= 0) <$> query (fromEnum Size) (handleAddress file)
      pure (if appends then "writable (append)" else "writable")

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Ix, Show, Read)

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek file mode offset = onHandle_ "hSeek" (seek (fromEnum mode) (fromInteger offset)) file

data HandlePosn = HandlePosn Handle Integer
  deriving (Eq)

instance Show HandlePosn where
  show (HandlePosn file position) = show file ++ " at position " ++ show position

hGetPosn :: Handle -> IO HandlePosn
hGetPosn file = HandlePosn file <$> hTell file

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn file position) = hSeek file AbsoluteSeek position

-- * Input

-- | Whether input arrives within this many milliseconds. A negative time is no limit.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput file milliseconds = (/= 0) <$> onHandle "hWaitForInput" (waitForInput milliseconds) file

hReady :: Handle -> IO Bool
hReady file = hWaitForInput file 0

hLookAhead :: Handle -> IO Char
hLookAhead file = intToChar <$> onHandle "hLookAhead" peekCharacter file

-- | Reads all of the input at once.
hGetContents' :: Handle -> IO String
hGetContents' file = hGetContents file >>= \text -> length text `seq` pure text

getContents' :: IO String
getContents' = hGetContents' stdin

-- * Encodings

-- | Follows the runtime's enumeration @Encoding@.
data TextEncoding = Utf8 | Latin1 | Char8

instance Show TextEncoding where
  show Utf8 = "UTF-8"
  show _ = "ISO-8859-1"

-- | 'latin1' refuses a character above 255, and 'char8' writes its low byte. The locale's encoding is always UTF-8.
utf8, latin1, char8, localeEncoding :: TextEncoding
utf8 = Utf8
latin1 = Latin1
char8 = Char8
localeEncoding = Utf8

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding file encoding = onHandle_ "hSetEncoding" (setEncoding code) file
  where
    code = case encoding of Utf8 -> 0; Latin1 -> 1; Char8 -> 2

-- | Nothing in binary mode.
hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding file = (`lookup` zip [0 ..] [Utf8, Latin1, Char8]) <$> property "hGetEncoding" Encoding file

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode file on = onHandle_ "hSetBinaryMode" (setEncoding (if on then 3 else 0)) file
