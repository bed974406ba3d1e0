-- RUN: %runs %s -i%S/Inputs
-- Control.Exception, with mutable variables, types at run time and type-level literals.
{-# LANGUAGE DataKinds, GADTs #-}

import Control.Applicative
import Control.Exception
import Control.Monad.ST
import Data.IORef
import Data.STRef
import Data.Typeable
import GHC.TypeLits
import Support
import System.Exit
import System.IO.Error
import System.IO.Unsafe

data Fault = forall e. Exception e => Fault e

instance Show Fault where
  show (Fault e) = "fault " ++ show e

instance Exception Fault

newtype Jammed = Jammed Int
  deriving (Show)

instance Exception Jammed where
  toException = toException . Fault
  fromException e = fromException e >>= \(Fault inner) -> cast inner

classify :: IO a -> IO String
classify action =
  ("nothing" <$ action)
    `catches` [ Handler (\(Jammed n) -> pure ("jammed " ++ show n))
              , Handler (\(ErrorCall message) -> pure ("error " ++ message))
              , Handler (\e -> pure ("arithmetic " ++ show (e == DivideByZero)))
              , Handler (\e -> pure ("io " ++ ioeGetErrorString e))
              , Handler (\(PatternMatchFail _) -> pure "pattern")
              , Handler (\e -> pure ("exit " ++ show (e :: ExitCode)))
              , Handler (\(SomeAsyncException e) -> pure ("async " ++ show e))
              ]

main :: IO ()
main = do
  mapM_ (attempt "classify" . classify)
    [ pure bottom, throwIO (Jammed 1), throw (Jammed 2), evaluate (error "x"), throwIO (ErrorCall "y"), fail "z"
    , () <$ evaluate (1 `div` (0 :: Int)), throwIO Overflow, evaluate (case 'a' of 'b' -> ()), exitWith (ExitFailure 3)
    , exitWith (ExitFailure 0), throwIO UserInterrupt, throwIO (IndexOutOfBounds "i")
    , evaluate (mapException (\(ErrorCall _) -> Jammed 3) bottom)
    ]
  attempt "parent" (either (\(Fault e) -> displayException e) id <$> try (throwIO (Jammed 4)))
  attempt "tryJust" (tryJust (\(Jammed n) -> lookup n [(1, ())]) (throwIO (Jammed 5) :: IO ()))
  attempt "alternative" (fail "a" <|> ioError (mkIOError eofErrorType "here" Nothing Nothing) <|> pure 'c')
  attempt "alternative passes" (throwIO (Jammed 6) <|> pure 'c')
  attempt "bracket" (bracket (putStrLn "acquire") (\_ -> putStrLn "release") (\_ -> bottom :: IO ()))
  attempt "bracketOnError" (bracketOnError (pure 'r') (\_ -> putStrLn "release") pure `finally` putStrLn "finally")
  attempt "handler raises"
    (mask (\restore -> handle (\(Jammed n) -> throwIO (Jammed (n + 1))) (restore (throwIO (Jammed 7) :: IO ()))))
  attempt "half a line" (putStrLn ("lost " ++ bottom))

  ref <- newIORef (0 :: Int)
  other <- newIORef 0
  later <- unsafeInterleaveIO (atomicModifyIORef' ref (\n -> (n + 1, n)))
  modifyIORef ref (+ 10)
  attempt "interleaved" (evaluate later >> readIORef ref >>= \n -> pure (later, n, ref == ref, ref == other))
  attempt "lazy modify" (modifyIORef ref bottom) >> attempt "strict modify" (modifyIORef' ref bottom)
  observe "ST" (runST (newSTRef (1 :: Int) >>= \r -> mapM_ (modifySTRef' r . (*)) [1 .. 5] >> readSTRef r))
  observe "fixST" (take 3 (runST (fixST (\xs -> pure ('a' : xs)))))

  observe "typeOf"
    (typeOf (Just [True], (), "x", not), typeOf (map not), typeRep (Proxy @Either), typeOf (Proxy @Maybe))
  observe "parts" (splitTyConApp (typeOf (Left 'a' :: Either Char ())), funResultTy (typeOf not) (typeOf True),
    typeRepArgs (typeOf not))
  observe "cast"
    (cast 'a' :: Maybe Char, cast 'a' :: Maybe Int, gcast "a" :: Maybe String, eqT @[Int] @[Int], eqT @[Int] @[Bool])
  observe "literals"
    (natVal (Proxy @(2 ^ 70 + 1)), symbolVal (Proxy @(AppendSymbol "a" "b")), sameNat (Proxy @1) (Proxy @2))
  observe "some"
    ([natVal p | Just (SomeNat p) <- map someNatVal [-1, 5]], case someSymbolVal "s" of SomeSymbol p -> symbolVal p)
