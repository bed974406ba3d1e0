-- RUN: %runs %s -i%S/Inputs
-- `hShow`, `unsafeFixIO`, `liftLocal`, and the parts of a `TyCon`.
import Control.Exception
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont
import Control.Monad.Trans.Reader
import Data.Monoid
import Data.Typeable
import Support
import System.IO
import System.IO.Unsafe

data Local = Local

main :: IO ()
main = do
  let describe h = attempt "hShow" (hShow h)
  mapM_ (\mode -> withFile "shown" mode describe) [WriteMode, ReadMode, AppendMode, ReadWriteMode]
  h <- openFile "shown" ReadMode
  mapM_ (\mode -> hSetBuffering h mode >> describe h) [NoBuffering, LineBuffering, BlockBuffering (Just 10)]
  hClose h >> describe h
  withFile "shown" ReadMode (\file -> hGetContents file >> describe file)
  describe stderr
  attempt "unsafeFixIO" (take 3 <$> unsafeFixIO (pure . ('a' :)))
  attempt "too eager" (unsafeFixIO (evaluate . not))
  observe "liftLocal" (runReader (evalContT ((,) <$> liftLocal ask local succ (lift ask) <*> lift ask)) 'a')
  let constructors = map typeRepTyCon [typeOf Local, typeOf (Just ()), typeOf (Any True)]
  observe "TyCon" [(tyConPackage c, rnfTyCon c) | c <- constructors]
