{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, NoStarIsType, TypeFamilies #-}

-- | Numbers and strings as types, and custom type errors.
module GHC.TypeLits
  ( Nat, Symbol, KnownNat, natVal, KnownSymbol, symbolVal, SomeNat (..), SomeSymbol (..), someNatVal, someSymbolVal
  , sameNat, sameSymbol, type (<=), type (<=?), type (+), type (*), type (^), type (-), Div, Mod, Log2, AppendSymbol
  , CmpNat, CmpSymbol, TypeError, ErrorMessage (..)
  ) where

import Data.Proxy
import Data.Type.Equality
import Matcha.Builtin
import Matcha.Prim (unsafeCoerce)

infix 4 <=
infixl 6 :<>:
infixl 5 :$$:

type x <= y = (x <=? y) ~ 'True

-- | The solver makes the instances of these two classes.
class KnownNat (n :: Nat) where
  natValue :: Integer

class KnownSymbol (n :: Symbol) where
  symbolValue :: String

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal _ = natValue @n

symbolVal :: forall n proxy. KnownSymbol n => proxy n -> String
symbolVal _ = symbolValue @n

sameNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameNat x y = if natVal x == natVal y then Just (unsafeCoerce (Refl :: () :~: ())) else Nothing

sameSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameSymbol x y = if symbolVal x == symbolVal y then Just (unsafeCoerce (Refl :: () :~: ())) else Nothing

-- | A number or string that is known only at run time.
data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

data SomeSymbol = forall n. KnownSymbol n => SomeSymbol (Proxy n)

someNatVal :: Integer -> Maybe SomeNat
someNatVal n = if n >= 0 then Just (withDictionary @(KnownNat Any) n (Needing (SomeNat (Proxy @Any)))) else Nothing

someSymbolVal :: String -> SomeSymbol
someSymbolVal text = withDictionary @(KnownSymbol Any) text (Needing (SomeSymbol (Proxy @Any)))

newtype Needing c r = Needing (c => r)

-- | Has the layout of the dictionary of a class with one method.
data Dictionary method = Dictionary method

withDictionary :: forall c method r. method -> Needing c r -> r
withDictionary method body = (unsafeCoerce body :: Dictionary method -> r) (Dictionary method)
{-# NOINLINE withDictionary #-}

instance Eq SomeNat where
  SomeNat x == SomeNat y = natVal x == natVal y

instance Ord SomeNat where
  compare (SomeNat x) (SomeNat y) = compare (natVal x) (natVal y)

instance Show SomeNat where
  showsPrec context (SomeNat n) = showsPrec context (natVal n)

instance Read SomeNat where
  readsPrec context text = [(wrapped, rest) | (n, rest) <- readsPrec context text, Just wrapped <- [someNatVal n]]

instance Eq SomeSymbol where
  SomeSymbol x == SomeSymbol y = symbolVal x == symbolVal y

instance Ord SomeSymbol where
  compare (SomeSymbol x) (SomeSymbol y) = compare (symbolVal x) (symbolVal y)

instance Show SomeSymbol where
  showsPrec context (SomeSymbol name) = showsPrec context (symbolVal name)

instance Read SomeSymbol where
  readsPrec context text = [(someSymbolVal name, rest) | (name, rest) <- readsPrec context text]

data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | -- | Side by side.
    ErrorMessage :<>: ErrorMessage
  | -- | One above the other.
    ErrorMessage :$$: ErrorMessage

-- | Never reduces. The type checker reports the message when it meets this type.
type family TypeError (message :: ErrorMessage) :: b where {}
