-- | Ending the program.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import Matcha.Exception
import Matcha.IO
import Matcha.IO.Error

-- | Raises the code as an exception. If nothing catches it, it becomes the program's status.
exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) = ioError (IOError Nothing InvalidArgument "exitWith" "ExitFailure 0" Nothing)
exitWith code = throwIO code

exitFailure, exitSuccess :: IO a
exitFailure = throwIO (ExitFailure 1)
exitSuccess = throwIO ExitSuccess

-- | Prints a line on stderr, and fails.
die :: String -> IO a
die message = hPutStrLn stderr message >> exitFailure
