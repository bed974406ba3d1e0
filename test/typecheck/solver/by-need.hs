-- RUN: %verify %s
-- An argument is reduced only if a pattern looks at it, and identical types are not reduced at all.
{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances #-}
module ByNeed where
import Data.Kind (Type)

type family Spin a where
  Spin a = Spin [a]

type family Choose (c :: Bool) (t :: Type) (e :: Type) :: Type where
  Choose 'True t _ = t
  Choose 'False _ e = e

type family Both (a :: Bool) (b :: Bool) :: Bool where
  Both 'False _ = 'False
  Both 'True b = b
  Both _ 'False = 'False

type family Never :: Bool where
  Never = Never

dropped :: Choose 'True Int (Spin Int)
dropped = 1

decidedByTheSecond :: Choose (Both Never 'False) Int Char
decidedByTheSecond = 'x'
