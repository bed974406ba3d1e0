-- | The program's arguments and environment.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, getEnv, lookupEnv, setEnv, unsetEnv, getEnvironment, withArgs, withProgName
  ) where

import Data.IORef
import Matcha.Exception
import Matcha.IO (pathFailure)
import Matcha.IO.Error
import Matcha.Prim (unsafePerformIO)
import Matcha.System

foreign import ccall unsafe "matcha_argument" argument :: Int -> IO Address
foreign import ccall unsafe "matcha_executable_path" executablePath :: IO Address
foreign import ccall unsafe "matcha_environment_entry" environmentEntry :: Int -> IO Address
foreign import ccall unsafe "matcha_environment_get" getVariable :: Address -> IO Address
foreign import ccall unsafe "matcha_environment_set" setVariable :: Address -> Address -> IO Int

-- | What 'withArgs' and 'withProgName' have put in place.
argumentsOverride :: IORef (Maybe [String])
argumentsOverride = unsafePerformIO (newIORef Nothing)
{-# NOINLINE argumentsOverride #-}

nameOverride :: IORef (Maybe String)
nameOverride = unsafePerformIO (newIORef Nothing)
{-# NOINLINE nameOverride #-}

-- | The strings of a table that ends with a null address.
peekTable :: (Int -> IO Address) -> Int -> IO [String]
peekTable entry position = do
  address <- entry position
  if address == 0 then pure [] else (:) <$> peekCString address <*> peekTable entry (position + 1)

getArgs :: IO [String]
getArgs = readIORef argumentsOverride >>= maybe (peekTable argument 1) pure

getProgName :: IO String
getProgName = readIORef nameOverride >>= maybe programName pure

getExecutablePath :: IO FilePath
getExecutablePath = executablePath >>= peekCString

withArgs :: [String] -> IO a -> IO a
withArgs = overriding argumentsOverride

withProgName :: String -> IO a -> IO a
withProgName name = overriding nameOverride (reverse (takeWhile (/= '/') (reverse name)))

overriding :: IORef (Maybe v) -> v -> IO a -> IO a
overriding ref value action = bracket (readIORef ref) (writeIORef ref) (\_ -> writeIORef ref (Just value) >> action)

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = do
  address <- withCString name getVariable
  if address == 0 then pure Nothing else Just <$> peekCString address

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) pure
  where
    missing = IOError Nothing NoSuchThing "getEnv" "no environment variable" (Just name)

getEnvironment :: IO [(String, String)]
getEnvironment = map (fmap (drop 1) . break (== '=')) <$> peekTable environmentEntry 0

-- | An empty value removes the variable.
setEnv :: String -> String -> IO ()
setEnv name value = do
  status <- withCString name (withCString value . setVariable)
  if status >= 0 then pure () else pathFailure "setEnv" name status

unsetEnv :: String -> IO ()
unsetEnv name = setEnv name ""
