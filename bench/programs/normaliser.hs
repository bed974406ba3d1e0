-- Closures and thunks: normalisation by evaluation of arithmetic on Church numerals.
module Main (main) where

data Term = Var Int | Lam Term | App Term Term
data Value = Function (Value -> Value) | Level Int | Stuck Value Value

evaluate :: [Value] -> Term -> Value
evaluate scope (Var index) = scope !! index
evaluate scope (Lam body) = Function (\argument -> evaluate (argument : scope) body)
evaluate scope (App function argument) = case evaluate scope function of
  Function call -> call (evaluate scope argument)
  stuck -> Stuck stuck (evaluate scope argument)

quote :: Int -> Value -> Term
quote depth (Function call) = Lam (quote (depth + 1) (call (Level depth)))
quote depth (Level level) = Var (depth - level - 1)
quote depth (Stuck function argument) = App (quote depth function) (quote depth argument)

size :: Int -> Term -> Int
size total (Var _) = total + 1
size total (Lam body) = (size $! total + 1) body
size total (App function argument) = (size $! size total function) argument

numeral :: Int -> Term
numeral n = Lam (Lam (iterate (App (Var 1)) (Var 0) !! n))

main :: IO ()
main = do
  power <- readLn
  print [size 0 (quote 0 (evaluate [] (App (numeral power) (numeral base)))) | base <- [2 .. 4]]
