{-# LANGUAGE NoImplicitPrelude #-}

-- | The exception that input and output raise.
module Matcha.IO.Error where

import Matcha.Base
import Matcha.List
import Matcha.Show

type FilePath = String

-- | An open or closed file: the address of the runtime's record of it, and its name.
data Handle = Handle {handleAddress :: !Int, handleName :: FilePath}

instance Eq Handle where
  first == second = handleAddress first == handleAddress second

instance Show Handle where
  show (Handle _ name) = if name `elem` ["<stdin>", "<stdout>", "<stderr>"] then name else "{handle: " ++ name ++ "}"

data IOErrorType
  = AlreadyExists
  | NoSuchThing
  | ResourceBusy
  | ResourceExhausted
  | EOF
  | IllegalOperation
  | PermissionDenied
  | UserError
  | OtherError
  | InvalidArgument
  | InappropriateType
  | HardwareFault
  | UnsupportedOperation
  | ResourceVanished
  | Interrupted
  deriving (Eq, Ord)

instance Show IOErrorType where
  show AlreadyExists = "already exists"
  show NoSuchThing = "does not exist"
  show ResourceBusy = "resource busy"
  show ResourceExhausted = "resource exhausted"
  show EOF = "end of file"
  show IllegalOperation = "illegal operation"
  show PermissionDenied = "permission denied"
  show UserError = "user error"
  show OtherError = "failed"
  show InvalidArgument = "invalid argument"
  show InappropriateType = "inappropriate type"
  show HardwareFault = "hardware fault"
  show UnsupportedOperation = "unsupported operation"
  show ResourceVanished = "resource vanished"
  show Interrupted = "interrupted"

data IOException = IOError
  { errorHandle :: Maybe Handle
  , errorType :: IOErrorType
  , errorLocation :: String
  , errorDescription :: String
  , errorPath :: Maybe FilePath
  }
  deriving (Eq)

type IOError = IOException

instance Show IOException where
  show (IOError file kind location description path) = subject ++ place ++ show kind ++ detail
    where
      subject = case (path, file) of
        (Just name, _) -> name ++ ": "
        (Nothing, Just open) -> show open ++ ": "
        (Nothing, Nothing) -> ""
      place = if null location then "" else location ++ ": "
      detail = if null description then "" else " (" ++ description ++ ")"

userError :: String -> IOError
userError description = IOError Nothing UserError "" description Nothing
