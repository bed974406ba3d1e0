-- | Making, catching and examining IOErrors.
module System.IO.Error
  ( IOError, userError, mkIOError, annotateIOError, modifyIOError, ioError, catchIOError, tryIOError
  , isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError, isIllegalOperation
  , isPermissionError, isUserError, isResourceVanishedError
  , ioeGetErrorType, ioeGetLocation, ioeGetErrorString, ioeGetHandle, ioeGetFileName
  , ioeSetErrorType, ioeSetLocation, ioeSetErrorString, ioeSetHandle, ioeSetFileName
  , IOErrorType, alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType, eofErrorType
  , illegalOperationErrorType, permissionErrorType, userErrorType, resourceVanishedErrorType
  , isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType, isEOFErrorType
  , isIllegalOperationErrorType, isPermissionErrorType, isUserErrorType, isResourceVanishedErrorType
  ) where

import Matcha.Exception
import Matcha.IO.Error
import Matcha.Monad ((<|>))

mkIOError :: IOErrorType -> String -> Maybe Handle -> Maybe FilePath -> IOError
mkIOError kind location file path = IOError file kind location "" path

-- | Sets the location, and the handle and path if they are given.
annotateIOError :: IOError -> String -> Maybe Handle -> Maybe FilePath -> IOError
annotateIOError e location file path =
  e {errorLocation = location, errorHandle = file <|> errorHandle e, errorPath = path <|> errorPath e}

modifyIOError :: (IOError -> IOError) -> IO a -> IO a
modifyIOError f action = catch action (ioError . f)

catchIOError :: IO a -> (IOError -> IO a) -> IO a
catchIOError = catch

tryIOError :: IO a -> IO (Either IOError a)
tryIOError = try

-- * Fields

ioeGetErrorType :: IOError -> IOErrorType
ioeGetErrorType = errorType

ioeGetLocation, ioeGetErrorString :: IOError -> String
ioeGetLocation = errorLocation
ioeGetErrorString e = if isUserError e then errorDescription e else show (errorType e)

ioeGetHandle :: IOError -> Maybe Handle
ioeGetHandle = errorHandle

ioeGetFileName :: IOError -> Maybe FilePath
ioeGetFileName = errorPath

ioeSetErrorType :: IOError -> IOErrorType -> IOError
ioeSetErrorType e kind = e {errorType = kind}

ioeSetLocation, ioeSetErrorString, ioeSetFileName :: IOError -> String -> IOError
ioeSetLocation e location = e {errorLocation = location}
ioeSetErrorString e description = e {errorDescription = description}
ioeSetFileName e path = e {errorPath = Just path}

ioeSetHandle :: IOError -> Handle -> IOError
ioeSetHandle e file = e {errorHandle = Just file}

-- * Kinds of error

alreadyExistsErrorType, doesNotExistErrorType, alreadyInUseErrorType, fullErrorType, eofErrorType,
  illegalOperationErrorType, permissionErrorType, userErrorType, resourceVanishedErrorType :: IOErrorType
alreadyExistsErrorType = AlreadyExists
doesNotExistErrorType = NoSuchThing
alreadyInUseErrorType = ResourceBusy
fullErrorType = ResourceExhausted
eofErrorType = EOF
illegalOperationErrorType = IllegalOperation
permissionErrorType = PermissionDenied
userErrorType = UserError
resourceVanishedErrorType = ResourceVanished

isAlreadyExistsErrorType, isDoesNotExistErrorType, isAlreadyInUseErrorType, isFullErrorType, isEOFErrorType,
  isIllegalOperationErrorType, isPermissionErrorType, isUserErrorType, isResourceVanishedErrorType ::
    IOErrorType -> Bool
isAlreadyExistsErrorType = (== AlreadyExists)
isDoesNotExistErrorType = (== NoSuchThing)
isAlreadyInUseErrorType = (== ResourceBusy)
isFullErrorType = (== ResourceExhausted)
isEOFErrorType = (== EOF)
isIllegalOperationErrorType = (== IllegalOperation)
isPermissionErrorType = (== PermissionDenied)
isUserErrorType = (== UserError)
isResourceVanishedErrorType = (== ResourceVanished)

isAlreadyExistsError, isDoesNotExistError, isAlreadyInUseError, isFullError, isEOFError, isIllegalOperation,
  isPermissionError, isUserError, isResourceVanishedError :: IOError -> Bool
isAlreadyExistsError = isAlreadyExistsErrorType . errorType
isDoesNotExistError = isDoesNotExistErrorType . errorType
isAlreadyInUseError = isAlreadyInUseErrorType . errorType
isFullError = isFullErrorType . errorType
isEOFError = isEOFErrorType . errorType
isIllegalOperation = isIllegalOperationErrorType . errorType
isPermissionError = isPermissionErrorType . errorType
isUserError = isUserErrorType . errorType
isResourceVanishedError = isResourceVanishedErrorType . errorType
