-- RUN: %runs %s -i%S/Inputs
-- Files, handles, encodings and the environment.
import Control.Exception
import Debug.Trace
import Support
import System.CPUTime
import System.Environment
import System.IO
import System.IO.Error

state :: Handle -> IO [Bool]
state file = mapM ($ file) [hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable]

writeBytes :: String -> IO ()
writeBytes bytes = withBinaryFile "bytes" WriteMode (`hPutStr` bytes)

main :: IO ()
main = do
  hSetEncoding stdout utf8
  attempt "stdin" ((,,,) <$> getLine <*> getChar <*> (readLn :: IO [Int]) <*> isEOF)
  attempt "bad number" (readLn :: IO Int)
  attempt "rest" (lines <$> getContents)
  attempt "after the end" getLine

  let long = take 100000 (cycle "a\955\8364\128512 ")
  writeFile "text" ("first\n" ++ long) >> appendFile "text" "\nlast"
  attempt "round trip" ((== ["first", long, "last"]) . lines <$> readFile' "text")
  attempt "long line" (withFile "text" ReadMode (\h -> mapM (\_ -> length <$> hGetLine h) "123"))
  withFile "text" ReadWriteMode $ \h -> do
    attempt "state" (state h)
    attempt "read, then write" (hGetChar h >> hPutStr h "IR" >> hLookAhead h)
    attempt "position" ((,) <$> hTell h <*> hFileSize h)
    attempt "seek" (hSeek h SeekFromEnd (-3) >> hGetLine h)
    attempt "at the end" (hIsEOF h) >> attempt "past the end" (hGetChar h)
    attempt "shrink" (hSetFileSize h 4 >> hSeek h AbsoluteSeek 0 >> hGetLine h)
    attempt "buffering"
      (mapM (\mode -> hSetBuffering h mode >> hGetBuffering h) [NoBuffering, LineBuffering, BlockBuffering (Just 9)])
    attempt "locked" (readFile "text")

  h <- openFile "text" ReadMode
  attempt "not writable" (hPutStr h "")
  unread <- hGetContents h
  attempt "semi-closed" (hGetLine h)
  hClose h >> hClose h
  observe "closed early" unread >> attempt "closed" (state h) >> observe "handle" h
  attempt "not readable" (hGetLine stdout)
  attempt "missing" (readFile "none/missing") >> attempt "folder" (readFile ".")
  attempt "classified"
    (either (\e -> (isDoesNotExistError e, isEOFError e, ioeGetFileName e)) bottom <$> tryIOError (readFile "none"))
  attempt "annotated" (modifyIOError (\e -> annotateIOError e "there" Nothing (Just "path")) (fail "why" :: IO ()))

  mapM_ (\bytes -> writeBytes bytes >> attempt "decode" (withFile "bytes" ReadMode hGetLine)) ["\206\187", "\255\n",
    "\192\128\n", "\237\160\128\n"]
  attempt "lazy error" (writeBytes "ok\255" >> readFile "bytes")
  attempt "latin1" (withFile "bytes" ReadMode (\f -> hSetEncoding f latin1 >> hGetContents' f))
  attempt "surrogate" (writeFile "text" "\xD800")
  attempt "temporary" (bracket (openTempFile "." "a.b") (hClose . snd) (\(path, f) -> (,) (take 3 path) <$> state f))

  attempt "arguments" ((,) <$> getArgs <*> withArgs ["a", "\955"] getArgs)
  attempt "name" (withProgName "x/y" getProgName)
  attempt "set"
    (setEnv "MATCHA_TEST" "\955=1" >> (,) <$> getEnv "MATCHA_TEST" <*> (lookup "MATCHA_TEST" <$> getEnvironment))
  attempt "unset" (unsetEnv "MATCHA_TEST" >> getEnv "MATCHA_TEST")
  attempt "time" ((<=) <$> getCPUTime <*> getCPUTime)
  observe "trace" (traceShowId 'a')
  putStrLn "\955\8364\128512"
