{-# LANGUAGE NoImplicitPrelude #-}

-- | Throwing and catching, and the exceptions that the library itself raises.
module Matcha.Exception
  ( Exception (..), SomeException (..), throw, throwIO, ioError, catch, try, onException, bracket, finally
  , ErrorCall (..), PatternMatchFail (..), RecSelError (..), RecUpdError (..), RecConError (..), NoMethodError (..)
  , ExitCode (..), fromFailure
  ) where

import Matcha.Base
import Matcha.IO.Error
import Matcha.Monad
import Matcha.Prim (catchIO, raise, unsafeCoerce)
import Matcha.Prim qualified as Prim
import Matcha.Read
import Matcha.Show
import Matcha.Typeable

-- | The root of the hierarchy of exceptions.
data SomeException = forall e. Exception e => SomeException e

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e

  -- | A description for people.
  displayException :: e -> String

  toException e = SomeException e
  fromException (SomeException e) = cast e
  displayException e = show e

instance Show SomeException where
  showsPrec context (SomeException e) = showsPrec context e

instance Exception SomeException where
  toException e = e
  fromException e = Just e
  displayException (SomeException e) = displayException e

toFailure :: Exception e => e -> Failure
toFailure e = Thrown (category wrapped) wrapped
  where
    wrapped = toException e
    category some' = case fromException some' of
      Just IOError {} -> InputOutput
      Nothing -> OtherCategory

fromFailure :: Failure -> SomeException
fromFailure failure = case failure of
  ErrorCalled message -> SomeException (ErrorCall message)
  NoPattern message -> SomeException (PatternMatchFail message)
  NoSelector message -> SomeException (RecSelError message)
  NoUpdate message -> SomeException (RecUpdError message)
  NoField message -> SomeException (RecConError message)
  NoMethod message -> SomeException (NoMethodError message)
  Arithmetic e -> SomeException e
  UserFailure message -> SomeException (userError message)
  Thrown _ e -> unsafeCoerce e

-- | Raises an exception when the result is evaluated.
throw :: forall a e. Exception e => e -> a
throw e = raise (toFailure e)

-- | Raises an exception when the action runs.
throwIO :: Exception e => e -> IO a
throwIO e = Prim.throwIO (toFailure e)

ioError :: IOError -> IO a
ioError e = throwIO e

-- | Runs the handler if the action raises an exception of its type.
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler =
  catchIO action (\failure -> maybe (Prim.throwIO failure) handler (fromException (fromFailure failure)))

try :: Exception e => IO a -> IO (Either e a)
try action = catch (fmap Right action) (pure . Left)

-- | Runs the second action if the first raises anything, and raises that again.
onException :: IO a -> IO b -> IO a
onException action cleanUp = catchIO action (\failure -> cleanUp >> Prim.throwIO (failure :: Failure))

-- | Acquires a resource, uses it (third), and releases it (second) whatever happens.
bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \resource -> use resource `finally` release resource

-- | Runs the second action after the first, whatever happens.
finally :: IO a -> IO b -> IO a
finally action cleanUp = (action `onException` cleanUp) <* cleanUp

instance Exception ArithException

instance Exception IOException

-- | What @error@ raises.
newtype ErrorCall = ErrorCall String
  deriving (Eq, Ord)

instance Show ErrorCall where
  show (ErrorCall message) = message

instance Exception ErrorCall

-- | No pattern or guard matched.
newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  show (PatternMatchFail message) = message

instance Exception PatternMatchFail

-- | A field was selected from a constructor without it.
newtype RecSelError = RecSelError String

instance Show RecSelError where
  show (RecSelError message) = message

instance Exception RecSelError

-- | A field was updated in a constructor without it.
newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError message) = message

instance Exception RecUpdError

-- | A field that a construction left out was used.
newtype RecConError = RecConError String

instance Show RecConError where
  show (RecConError message) = message

instance Exception RecConError

-- | A method that an instance left out was used.
newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  show (NoMethodError message) = message

instance Exception NoMethodError

-- | Raised to end the program with a status.
data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show, Read)

instance Exception ExitCode
