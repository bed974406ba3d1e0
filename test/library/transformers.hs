-- RUN: %runs %s -i%S/Inputs
-- One seeded program in many stacks of transformers, and the laziness of each.
import Control.Applicative
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.State.Strict qualified as Strict
import Control.Monad.Trans.Cont
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import Control.Monad.Writer.Strict qualified as Strict
import Support

program :: (MonadState Int m, MonadReader Int m, MonadWriter [Int] m, MonadError String m) => [Int] -> m Int
program [] = (+) <$> get <*> ask
program (op : rest) = case op of
  0 -> modify (+ 1) >> continue
  1 -> asks (* 2) >>= put >> continue
  2 -> gets pure >>= tell >> continue
  3 -> local (+ 3) continue
  4 -> continue `catchError` \e -> length e <$ tell [-1]
  5 -> get >>= \s -> when (odd s) (throwError (show s)) >> continue
  6 -> uncurry (+) <$> listens sum continue
  7 -> censor reverse continue
  _ -> state (\s -> (s, s * 3)) >>= \old -> (+ old) <$> (modify' negate *> continue <* writer ((), [old]))
  where
    continue = program rest

stack :: (MonadState Int m, MonadReader Int m, MonadWriter [Int] m, MonadError String m, Show r)
  => String -> (m Int -> r) -> IO ()
stack name run = digest name [run (program ops) | ops <- lists 1 25 (0, 8)]

main :: IO ()
main = do
  stack "except outside" (\m -> runWriter (runStateT (runReaderT (runExceptT m) 1) 0))
  stack "except inside" (\m -> runExcept (runReaderT (runWriterT (runStateT m 0)) 1))
  stack "strict" (\m -> runExceptT (Strict.runWriterT (Strict.runStateT m 0)) 1)
  stack "writer outside" (\m -> Strict.runStateT (runReaderT (runWriterT m) 1) 0 :: Either String ((Int, [Int]), Int))
  stack "maybe" (\m -> runState (Strict.runWriterT (runExceptT (runReaderT (runIdentityT (runMaybeT m)) 1))) 0)
  observe "lazy state"
    (take 3 (evalState (mapM (\x -> state (\s -> (s, s + x))) [1 ..]) (0 :: Int)), execState (bottom >> put 'a') 'b')
  observe "strict state" (Strict.execState (bottom >> put 'a') 'b')
  observe "state is not evaluated" (Strict.evalState (put bottom >> pure 'a') ())
  observe "modify'" (Strict.evalState (modify' bottom >> pure 'a') ())
  observe "lazy writer"
    (take 3 (execWriter (forever (tell "a"))), fst (runWriter (bottom >> pure 'a') :: (Char, String)))
  observe "strict writer" (fst (Strict.runWriter (bottom >> pure 'a') :: (Char, String)))
  observe "choice" (runStateT (modify succ <|> empty <|> put 'z') 'a' :: [((), Char)],
    runExcept (throwError "a" <|> throwError "b" :: Except String ()))
  observe "fail"
    (runStateT (do Just x <- get; pure x) Nothing :: Maybe ((), Maybe ()), runMaybeT (fail "" <|> lift "ab"))
  observe "mfix" (take 3 (evalState (mfix (\xs -> gets (: xs))) 'a'), runReader (withReader succ ask) 'a',
    runState (withState succ get) 'a')
  observe "text" (ExceptT [Left 'a', Right ()], writer ('a', "w") :: Writer String Char, MaybeT [Just 'a'],
    withExcept succ (liftEither (Left 'a' :: Either Char ())))
  observe "continuations"
    (evalCont (callCC (\exit -> exit 'a' >> bottom)), evalCont (reset (succ <$> shift (\k -> pure (k (k 'a'))))))
  attempt "IO" (runExceptT (evalStateT (liftIO (fail "x" `catchError` (pure . show))) ()) :: IO (Either () String))
