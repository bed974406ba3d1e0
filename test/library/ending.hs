-- How a program ends: its status, its message, and the output that it had buffered.
-- RUN: %matcha build -O0 %s -o %t
-- RUN: %exits 1 %t error > %t.out 2>&1 && FileCheck %s --check-prefix=ERROR < %t.out
-- RUN: %exits 1 %t nested > %t.out 2>&1 && FileCheck %s --check-prefix=NESTED < %t.out
-- RUN: %exits 1 %t die > %t.out 2>&1 && FileCheck %s --check-prefix=DIE < %t.out
-- RUN: %exits 7 %t exit %t.file && FileCheck %s --check-prefix=FILE < %t.file
-- A full disk is an exception, unless it shows only when the program has ended.
-- RUN: %exits 1 %t endless 2>&1 > /dev/full | grep -F 'resource exhausted (No space left on device)'
-- RUN: %exits 7 %t exit %t.file > /dev/full
-- RUN: %t endless 2> %t.err | head -n 1 && test ! -s %t.err
import Control.Exception
import System.Environment
import System.Exit
import System.IO

main :: IO ()
main = do
  putStrLn "buffered"
  arguments <- getArgs
  case arguments of
    -- ERROR: buffered
    -- ERROR-NEXT: ending{{.*}}: the message
    ["error"] -> error "the message"
    -- NESTED: ending{{.*}}: divide by zero
    ["nested"] -> error (show (throw DivideByZero :: Int))
    -- DIE: {{^}}last words
    ["die"] -> die "last words"
    -- FILE: never closed
    ["exit", path] -> openFile path WriteMode >>= (`hPutStr` "never closed") >> exitWith (ExitFailure 7)
    -- A closed pipe on stdout ends the program quietly, with success.
    _ -> putStr (cycle "again\n")
