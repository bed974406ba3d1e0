-- | Raising and handling exceptions. No exception is asynchronous, so masking does nothing.
module Control.Exception
  ( SomeException (..), Exception (..), IOException, ArithException (..), ArrayException (..), AssertionFailed (..)
  , SomeAsyncException (..), AsyncException (..), asyncExceptionToException, asyncExceptionFromException
  , NonTermination (..), NoMethodError (..), PatternMatchFail (..), RecConError (..), RecSelError (..), RecUpdError (..)
  , ErrorCall (..), TypeError (..)
    -- * Raising
  , throw, throwIO, ioError, assert, mapException, evaluate
    -- * Handling
  , catch, catches, Handler (..), catchJust, handle, handleJust, try, tryJust
    -- * Cleaning up
  , bracket, bracket_, bracketOnError, finally, onException
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_, interruptible, allowInterrupt
  ) where

import Matcha.Exception
import Matcha.Failure (ArithException (..))
import Matcha.IO.Error
import Matcha.Prim (catchIO, evaluate, unsafePerformIO)
import Matcha.Prim qualified as Prim
import Matcha.Typeable

-- | The value, if the condition holds. It is tested at every level of optimisation.
assert :: Bool -> a -> a
assert condition x = if condition then x else throw (AssertionFailed "Assertion failed")

mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException f x = unsafePerformIO (evaluate x `catch` (throwIO . f))

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

-- | Handles only the exceptions that the first argument selects.
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = catch action (\e -> maybe (throwIO e) handler (select e))

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (Right <$> action) (pure . Left)

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

-- | Runs the first handler whose type fits.
catches :: forall a. IO a -> [Handler a] -> IO a
catches action handlers =
  catchIO action (\failure -> foldr (attempt (fromFailure failure)) (Prim.throwIO failure) handlers)
  where
    attempt :: SomeException -> Handler a -> IO a -> IO a
    attempt e (Handler handler) others = maybe others handler (fromException e)

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = before >> (action `finally` after)

-- | Like 'bracket', but releases only after an exception.
bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError acquire release use = acquire >>= \resource -> use resource `onException` release resource

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask action = action id
uninterruptibleMask action = action id

mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
mask_ action = action
uninterruptibleMask_ action = action
interruptible action = action

allowInterrupt :: IO ()
allowInterrupt = pure ()

-- * More exceptions

newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception AssertionFailed

newtype TypeError = TypeError String

instance Show TypeError where
  show (TypeError message) = message

instance Exception TypeError

data NonTermination = NonTermination

instance Show NonTermination where
  show NonTermination = "<<loop>>"

instance Exception NonTermination

data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving (Eq, Ord)

instance Show ArrayException where
  show e = case e of
    IndexOutOfBounds detail -> "array index out of range" `with` detail
    UndefinedElement detail -> "undefined array element" `with` detail
    where
      with :: String -> String -> String
      with message detail = if null detail then message else message ++ ": " ++ detail

instance Exception ArrayException

data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  showsPrec context (SomeAsyncException e) = showsPrec context e

instance Exception SomeAsyncException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException e = toException (SomeAsyncException e)

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException wrapped = case fromException wrapped of
  Just (SomeAsyncException e) -> cast e
  Nothing -> Nothing

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException
