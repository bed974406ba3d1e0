{-# LANGUAGE NoImplicitPrelude #-}

-- | What is raised at run time, and the failures that every other module needs.
--
-- An exception needs Show and Typeable, which themselves can fail. So what is raised is a plain t'Failure', and
-- "Matcha.Exception" converts between that and @SomeException@.
module Matcha.Failure where

import Matcha.Builtin
import Matcha.Prim

type String = [Char]

-- | The empty constraint: Matcha keeps no call stacks.
type HasCallStack = (() :: Constraint)

data Failure
  = ErrorCalled String
  | NoPattern String
  | NoSelector String
  | NoUpdate String
  | NoField String
  | NoMethod String
  | Arithmetic ArithException
  | -- | An IOError from @fail@.
    UserFailure String
  | -- | Holds a @SomeException@.
    forall e. Thrown Category e

-- | What @<|>@ in IO must know of an exception.
data Category = InputOutput | OtherCategory

isIOFailure :: Failure -> Bool
isIOFailure (UserFailure _) = True
isIOFailure (Thrown InputOutput _) = True
isIOFailure _ = False

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator

-- | Raises an @ErrorCall@ with this message.
error, errorWithoutStackTrace :: String -> a
error message = raise (ErrorCalled message)
errorWithoutStackTrace message = raise (ErrorCalled message)

undefined :: a
undefined = raise (ErrorCalled "Prelude.undefined")

-- | The compiler calls these with a position and a description.
patternFailure, selectorFailure, updateFailure, missingField, missingMethod :: String -> a
patternFailure message = raise (NoPattern message)
selectorFailure message = raise (NoSelector message)
updateFailure message = raise (NoUpdate message)
missingField message = raise (NoField message)
missingMethod message = raise (NoMethod message)

-- | Stands in a branch that the compiler has proved impossible.
unreachable :: String -> a
unreachable message = raise (NoPattern message)
{-# NOINLINE unreachable #-}

divideByZero, overflow, underflow, zeroDenominator :: a
divideByZero = raise (Arithmetic DivideByZero)
overflow = raise (Arithmetic Overflow)
underflow = raise (Arithmetic Underflow)
zeroDenominator = raise (Arithmetic RatioZeroDenominator)
