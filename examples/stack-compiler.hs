{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
-- A type-preserving transformation: typed expressions compile to a stack machine that has only integers and
-- pairs. The family Lowered says what each source type becomes, and the type of `compile` says that the code
-- pushes exactly one such value and leaves the rest of the stack alone.
import Data.Kind (Type)

data Expr :: Type -> Type where
  Number :: Int -> Expr Int
  Truth :: Bool -> Expr Bool
  Plus :: Expr Int -> Expr Int -> Expr Int
  Below :: Expr Int -> Expr Int -> Expr Bool
  If :: Expr Bool -> Expr a -> Expr a -> Expr a
  Pair :: Expr a -> Expr b -> Expr (a, b)
  First :: Expr (a, b) -> Expr a

-- | The machine has no Booleans.
type family Lowered (a :: Type) :: Type
type instance Lowered Int = Int
type instance Lowered Bool = Int
type instance Lowered (a, b) = (Lowered a, Lowered b)

infixr 5 :>>, :#

-- | Code that turns one shape of stack into another.
data Code :: [Type] -> [Type] -> Type where
  Push :: Int -> Code s (Int : s)
  Add, Less :: Code (Int : Int : s) (Int : s)
  Branch :: Code s t -> Code s t -> Code (Int : s) t
  Pack :: Code (b : a : s) ((a, b) : s)
  Unpack :: Code ((a, b) : s) (b : a : s)
  Pop :: Code (a : s) s
  (:>>) :: Code r s -> Code s t -> Code r t

deriving instance Show (Code s t)

compile :: Expr a -> Code s (Lowered a : s)
compile (Number n) = Push n
compile (Truth b) = Push (fromEnum b)
compile (Plus x y) = compile x :>> compile y :>> Add
compile (Below x y) = compile x :>> compile y :>> Less
compile (If c x y) = compile c :>> Branch (compile x) (compile y)
compile (Pair x y) = compile x :>> compile y :>> Pack
compile (First p) = compile p :>> Unpack :>> Pop

data Stack :: [Type] -> Type where
  Empty :: Stack '[]
  (:#) :: a -> Stack s -> Stack (a : s)

-- | No instruction can find too few operands, or the wrong ones.
run :: Code s t -> Stack s -> Stack t
run (Push n) s = n :# s
run Add (y :# x :# s) = x + y :# s
run Less (y :# x :# s) = fromEnum (x < y) :# s
run (Branch yes no) (c :# s) = run (if c /= 0 then yes else no) s
run Pack (y :# x :# s) = (x, y) :# s
run Unpack ((x, y) :# s) = y :# x :# s
run Pop (_ :# s) = s
run (earlier :>> later) s = run later (run earlier s)

evaluate :: Expr a -> Lowered a
evaluate expr = case run (compile expr) Empty of
  result :# Empty -> result

main :: IO ()
main = do
  let small = Below (Plus (Number 2) (Number 3)) (Number 9)
  print (compile small :: Code '[] '[Int])
  print (evaluate (If small (Pair (Number 1) (Truth True)) (Pair (Number 0) (Truth False))))
  print (evaluate (First (Pair small (Number 7))))
