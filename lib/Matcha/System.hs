{-# LANGUAGE NoImplicitPrelude #-}

-- | Calls to the runtime's system layer, @runtime/system/System.h@: its strings, and its statuses.
module Matcha.System (Address, withCString, peekCString, endOfFile, statusError, programName, writeError) where

import Matcha.Base
import Matcha.Exception
import Matcha.IO.Error
import Matcha.List
import Matcha.Monad
import Matcha.Num
import Matcha.Prim (intAnd, intShiftRight, intToChar)

type Address = Int

foreign import ccall unsafe "matcha_string_new" newString :: Int -> IO Address
foreign import ccall unsafe "matcha_string_put" putString :: Address -> Char -> IO Address
foreign import ccall unsafe "matcha_string_get" getString :: Address -> IO Int
foreign import ccall unsafe "matcha_string_free" freeString :: Address -> IO ()
foreign import ccall unsafe "matcha_error_text" errorText :: Int -> IO Address
foreign import ccall unsafe "matcha_program_name" programNameAddress :: IO Address
foreign import ccall unsafe "matcha_write_error" writeErrorString :: Address -> IO ()

-- | Lends the action a text in UTF-8, ended by a zero byte.
withCString :: String -> (Address -> IO a) -> IO a
withCString text use = bracket (newString (length text)) freeString (\start -> fill start text >> use start)
  where
    fill _ [] = pure ()
    fill at (c : cs) = putString at c >>= \next -> fill next cs

peekCString :: Address -> IO String
peekCString start = go start []
  where
    go :: Address -> String -> IO String
    go at done = do
      decoded <- getString at
      let !c = intToChar (intShiftRight decoded 3)
      if c == '\0' then pure (reverse done) else go (at + intAnd decoded 7) (c : done)

-- | The last component of the path by which the program was started.
programName :: IO String
programName = programNameAddress >>= peekCString

-- | Writes to standard error at once, whatever the state of its handle.
writeError :: String -> IO ()
writeError text = withCString text writeErrorString

endOfFile :: Int
endOfFile = -1

-- | What a negative status means. The cases follow the runtime's enumeration @Status@.
statusError :: String -> Int -> IO IOError
statusError location status = case negate status of
  1 -> known EOF ""
  2 -> known IllegalOperation "handle is closed"
  3 -> known IllegalOperation "handle is semi-closed"
  4 -> known IllegalOperation "handle is not open for reading"
  5 -> known IllegalOperation "handle is not open for writing"
  6 -> known IllegalOperation "handle is not seekable"
  7 -> known IllegalOperation "delayed read on closed handle"
  8 -> known InvalidArgument "invalid byte sequence"
  9 -> known InvalidArgument "invalid character"
  10 -> known ResourceBusy "file is locked"
  11 -> known InappropriateType "is a directory"
  12 -> known InappropriateType "not a regular file"
  code -> errorText (code - 100) >>= peekCString >>= known (errnoType (code - 100))
  where
    known kind description = pure (IOError Nothing kind location description Nothing)

-- | Classifies Linux's error numbers.
errnoType :: Int -> IOErrorType
errnoType number =
  foldrList (\(kind, numbers) others -> if number `elem` numbers then kind else others) OtherError table
  where
    table :: [(IOErrorType, [Int])]
    table =
      [ (PermissionDenied, [1, 13, 27, 30, 122]) -- EPERM, EACCES, EFBIG, EROFS, EDQUOT
      , (NoSuchThing, [2, 3, 6]) -- ENOENT, ESRCH, ENXIO
      , (Interrupted, [4]) -- EINTR
      , (HardwareFault, [5]) -- EIO
      , (InvalidArgument, [9, 22, 36, 40]) -- EBADF, EINVAL, ENAMETOOLONG, ELOOP
      , (ResourceExhausted, [11, 12, 23, 24, 28]) -- EAGAIN, ENOMEM, ENFILE, EMFILE, ENOSPC
      , (ResourceBusy, [16, 26]) -- EBUSY, ETXTBSY
      , (AlreadyExists, [17]) -- EEXIST
      , (UnsupportedOperation, [19, 29, 38, 95]) -- ENODEV, ESPIPE, ENOSYS, EOPNOTSUPP
      , (InappropriateType, [20, 21]) -- ENOTDIR, EISDIR
      , (IllegalOperation, [25]) -- ENOTTY
      , (ResourceVanished, [32, 104]) -- EPIPE, ECONNRESET
      ]
