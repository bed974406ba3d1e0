{-# LANGUAGE AllowAmbiguousTypes, DataKinds, DerivingStrategies, TypeFamilies, UndecidableInstances #-}

-- | Data types as sums of products, with their names and fixities as types.
module GHC.Generics
  ( -- * Representations
    V1, U1 (..), Par1 (..), Rec1 (..), K1 (..), M1 (..), (:+:) (..), (:*:) (..), (:.:) (..)
  , Rec0, R, D1, C1, S1, D, C, S
    -- * Metadata
  , Meta (..), Datatype (..), Constructor (..), Selector (..), Fixity (..), FixityI (..), Associativity (..), prec
  , SourceUnpackedness (..), SourceStrictness (..), DecidedStrictness (..)
    -- * Conversion
  , Generic (..), Generic1 (..)
  ) where

import Control.Applicative
import Control.Arrow (Kleisli (..))
import Control.Monad (MonadPlus)
import Control.Monad.Fix
import Data.Bifunctor
import Data.Char (GeneralCategory (..))
import Data.Complex (Complex (..))
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Kind
import Data.Monoid
import Data.Ord (Down (..))
import Data.Proxy
import Data.Semigroup qualified as Semigroup
import Data.Void
import GHC.TypeLits
import Matcha.Base (NonEmpty (..))
import Matcha.Exception (ExitCode (..))
import Matcha.Ix

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

class Generic1 (f :: k -> Type) where
  type Rep1 f :: k -> Type
  from1 :: f p -> Rep1 f p
  to1 :: Rep1 f p -> f p

-- * Representations

-- | No constructors.
data V1 (p :: k)
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | No fields.
data U1 (p :: k) = U1
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | The parameter.
newtype Par1 p = Par1 {unPar1 :: p}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | A type applied to the parameter.
newtype Rec1 (f :: k -> Type) (p :: k) = Rec1 {unRec1 :: f p}
  deriving (Functor)
  deriving stock (Foldable, Traversable)

-- | A field.
newtype K1 (i :: Type) c (p :: k) = K1 {unK1 :: c}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | Metadata around a representation.
newtype M1 (i :: Type) (c :: Meta) (f :: k -> Type) (p :: k) = M1 {unM1 :: f p}
  deriving (Functor)
  deriving stock (Foldable, Traversable)

data (:+:) (f :: k -> Type) (g :: k -> Type) (p :: k) = L1 (f p) | R1 (g p)
  deriving (Functor, Foldable, Traversable)

data (:*:) (f :: k -> Type) (g :: k -> Type) (p :: k) = f p :*: g p
  deriving (Functor, Foldable, Traversable)

newtype (:.:) (f :: k2 -> Type) (g :: k1 -> k2) (p :: k1) = Comp1 {unComp1 :: f (g p)}

deriving instance Eq (f p) => Eq (Rec1 f p)
deriving instance Ord (f p) => Ord (Rec1 f p)
deriving instance Show (f p) => Show (Rec1 f p)
deriving instance Eq (f p) => Eq (M1 i c f p)
deriving instance Ord (f p) => Ord (M1 i c f p)
deriving instance Show (f p) => Show (M1 i c f p)
deriving instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :+: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :+: g) p)
deriving instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :*: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :*: g) p)
deriving instance Eq (f (g p)) => Eq ((f :.: g) p)
deriving instance Ord (f (g p)) => Ord ((f :.: g) p)
deriving instance Show (f (g p)) => Show ((f :.: g) p)
deriving instance Read (f p) => Read (Rec1 f p)
deriving instance Read (f p) => Read (M1 i c f p)
deriving instance (Read (f p), Read (g p)) => Read ((f :+: g) p)
deriving instance (Read (f p), Read (g p)) => Read ((f :*: g) p)
deriving instance Read (f (g p)) => Read ((f :.: g) p)
deriving instance (Functor f, Functor g) => Functor (f :.: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :.: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :.: g)

instance Semigroup (U1 p) where
  _ <> _ = U1

instance Monoid (U1 p) where
  mempty = U1

instance Semigroup c => Semigroup (K1 i c p) where
  K1 x <> K1 y = K1 (x <> y)

instance Monoid c => Monoid (K1 i c p) where
  mempty = K1 mempty

instance Semigroup (f p) => Semigroup (M1 i c f p) where
  M1 x <> M1 y = M1 (x <> y)

instance Monoid (f p) => Monoid (M1 i c f p) where
  mempty = M1 mempty

instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p) where
  (a :*: b) <> (c :*: d) = (a <> c) :*: (b <> d)

instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p) where
  mempty = mempty :*: mempty

instance Semigroup (V1 p) where
  x <> _ = x

deriving instance Semigroup p => Semigroup (Par1 p)
deriving instance Monoid p => Monoid (Par1 p)
deriving instance Semigroup (f p) => Semigroup (Rec1 f p)
deriving instance Monoid (f p) => Monoid (Rec1 f p)
deriving instance Semigroup (f (g p)) => Semigroup ((f :.: g) p)
deriving instance Monoid (f (g p)) => Monoid ((f :.: g) p)

instance Applicative U1 where
  pure _ = U1
  _ <*> _ = U1

instance Monad U1 where
  _ >>= _ = U1

instance Alternative U1 where
  empty = U1
  _ <|> _ = U1

instance MonadPlus U1

instance Applicative Par1 where
  pure = Par1
  Par1 f <*> Par1 x = Par1 (f x)

instance Monad Par1 where
  Par1 x >>= f = f x

instance MonadFix Par1 where
  mfix f = fix (f . unPar1)

instance Monoid c => Applicative (K1 i c) where
  pure _ = K1 mempty
  K1 x <*> K1 y = K1 (x <> y)

instance Bifunctor (K1 i) where
  bimap f _ (K1 x) = K1 (f x)

deriving instance Applicative f => Applicative (Rec1 f)
deriving instance Monad f => Monad (Rec1 f)
deriving instance MonadFix f => MonadFix (Rec1 f)
deriving instance Alternative f => Alternative (Rec1 f)
deriving instance MonadPlus f => MonadPlus (Rec1 f)
deriving instance Applicative f => Applicative (M1 i c f)
deriving instance Monad f => Monad (M1 i c f)
deriving instance MonadFix f => MonadFix (M1 i c f)
deriving instance Alternative f => Alternative (M1 i c f)
deriving instance MonadPlus f => MonadPlus (M1 i c f)

-- | The halves of a product, which run side by side without meeting.
leftFactor :: (f :*: g) p -> f p
leftFactor (x :*: _) = x

rightFactor :: (f :*: g) p -> g p
rightFactor (_ :*: y) = y

instance (Applicative f, Applicative g) => Applicative (f :*: g) where
  pure x = pure x :*: pure x
  (f :*: g) <*> (x :*: y) = (f <*> x) :*: (g <*> y)
  liftA2 f (a :*: b) (c :*: d) = liftA2 f a c :*: liftA2 f b d

instance (Monad f, Monad g) => Monad (f :*: g) where
  (x :*: y) >>= next = (x >>= leftFactor . next) :*: (y >>= rightFactor . next)

instance (MonadFix f, MonadFix g) => MonadFix (f :*: g) where
  mfix f = mfix (leftFactor . f) :*: mfix (rightFactor . f)

instance (Alternative f, Alternative g) => Alternative (f :*: g) where
  empty = empty :*: empty
  (a :*: b) <|> (c :*: d) = (a <|> c) :*: (b <|> d)

instance (MonadPlus f, MonadPlus g) => MonadPlus (f :*: g)

instance (Applicative f, Applicative g) => Applicative (f :.: g) where
  pure x = Comp1 (pure (pure x))
  liftA2 f (Comp1 x) (Comp1 y) = Comp1 (liftA2 (liftA2 f) x y)

instance (Alternative f, Applicative g) => Alternative (f :.: g) where
  empty = Comp1 empty
  Comp1 x <|> Comp1 y = Comp1 (x <|> y)

-- | Tags for a field, a data type, a constructor and a selector.
data R

data D

data C

data S

type Rec0 = K1 R

type D1 = M1 D

type C1 = M1 C

type S1 = M1 S

-- * Metadata

data Meta
  = -- | The name, the module, the package, and whether it is a newtype.
    MetaData Symbol Symbol Symbol Bool
  | -- | The name, the fixity, and whether it is a record.
    MetaCons Symbol FixityI Bool
  | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness

data Fixity = Prefix | Infix Associativity Int
  deriving (Eq, Ord, Show, Read)

-- | 'Fixity' as a kind.
data FixityI = PrefixI | InfixI Associativity Nat

prec :: Fixity -> Int
prec Prefix = 10
prec (Infix _ precedence) = precedence

data Associativity = LeftAssociative | RightAssociative | NotAssociative
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

class Datatype (d :: k) where
  datatypeName, moduleName, packageName :: forall j t (f :: j -> Type) (a :: j). t d f a -> String
  isNewtype :: forall j t (f :: j -> Type) (a :: j). t d f a -> Bool
  isNewtype _ = False

class Constructor (c :: k) where
  conName :: forall j t (f :: j -> Type) (a :: j). t c f a -> String
  conFixity :: forall j t (f :: j -> Type) (a :: j). t c f a -> Fixity
  conIsRecord :: forall j t (f :: j -> Type) (a :: j). t c f a -> Bool
  conFixity _ = Prefix
  conIsRecord _ = False

class Selector (s :: k) where
  selName :: forall j t (f :: j -> Type) (a :: j). t s f a -> String
  selSourceUnpackedness :: forall j t (f :: j -> Type) (a :: j). t s f a -> SourceUnpackedness
  selSourceStrictness :: forall j t (f :: j -> Type) (a :: j). t s f a -> SourceStrictness
  selDecidedStrictness :: forall j t (f :: j -> Type) (a :: j). t s f a -> DecidedStrictness

instance
  (KnownSymbol name, KnownSymbol home, KnownSymbol package, Known wraps) =>
  Datatype ('MetaData name home package wraps)
  where
  datatypeName _ = symbolVal (Proxy @name)
  moduleName _ = symbolVal (Proxy @home)
  packageName _ = symbolVal (Proxy @package)
  isNewtype _ = valueOf (Proxy @wraps)

instance (KnownSymbol name, KnownFixity fixity, Known record) => Constructor ('MetaCons name fixity record) where
  conName _ = symbolVal (Proxy @name)
  conFixity _ = fixityOf (Proxy @fixity)
  conIsRecord _ = valueOf (Proxy @record)

instance
  (KnownLabel label, Known unpacking, Known source, Known decided) =>
  Selector ('MetaSel label unpacking source decided)
  where
  selName _ = labelOf (Proxy @label)
  selSourceUnpackedness _ = valueOf (Proxy @unpacking)
  selSourceStrictness _ = valueOf (Proxy @source)
  selDecidedStrictness _ = valueOf (Proxy @decided)

-- | A promoted constructor without fields, as a value.
class Known (a :: k) where
  valueOf :: Proxy a -> k

instance Known 'False where valueOf _ = False
instance Known 'True where valueOf _ = True
instance Known 'LeftAssociative where valueOf _ = LeftAssociative
instance Known 'RightAssociative where valueOf _ = RightAssociative
instance Known 'NotAssociative where valueOf _ = NotAssociative
instance Known 'NoSourceUnpackedness where valueOf _ = NoSourceUnpackedness
instance Known 'SourceNoUnpack where valueOf _ = SourceNoUnpack
instance Known 'SourceUnpack where valueOf _ = SourceUnpack
instance Known 'NoSourceStrictness where valueOf _ = NoSourceStrictness
instance Known 'SourceLazy where valueOf _ = SourceLazy
instance Known 'SourceStrict where valueOf _ = SourceStrict
instance Known 'DecidedLazy where valueOf _ = DecidedLazy
instance Known 'DecidedStrict where valueOf _ = DecidedStrict
instance Known 'DecidedUnpack where valueOf _ = DecidedUnpack

class KnownFixity (fixity :: FixityI) where
  fixityOf :: Proxy fixity -> Fixity

instance KnownFixity 'PrefixI where
  fixityOf _ = Prefix

instance (Known side, KnownNat precedence) => KnownFixity ('InfixI side precedence) where
  fixityOf _ = Infix (valueOf (Proxy @side)) (fromInteger (natVal (Proxy @precedence)))

class KnownLabel (label :: Maybe Symbol) where
  labelOf :: Proxy label -> String

instance KnownLabel 'Nothing where
  labelOf _ = ""

instance KnownSymbol name => KnownLabel ('Just name) where
  labelOf _ = symbolVal (Proxy @name)

-- * The basic types

deriving instance Generic Bool
deriving instance Generic Ordering
deriving instance Generic [a]
deriving instance Generic (NonEmpty a)
deriving instance Generic (Maybe a)
deriving instance Generic (Either a b)
deriving instance Generic (Proxy t)
deriving instance Generic ()
deriving instance Generic (a, b)
deriving instance Generic (a, b, c)
deriving instance Generic (a, b, c, d)
deriving instance Generic (a, b, c, d, e)
deriving instance Generic (a, b, c, d, e, f)
deriving instance Generic (a, b, c, d, e, f, g)

deriving instance Generic1 []
deriving instance Generic1 NonEmpty
deriving instance Generic1 Maybe
deriving instance Generic1 (Either a)
deriving instance Generic1 Proxy
deriving instance Generic1 ((,) a)
deriving instance Generic1 ((,,) a b)
deriving instance Generic1 ((,,,) a b c)
deriving instance Generic1 ((,,,,) a b c d)
deriving instance Generic1 ((,,,,,) a b c d e)
deriving instance Generic1 ((,,,,,,) a b c d e f)

-- * Other types of the library
--
-- Their instances are here so that only programs that use generics load them.

deriving instance Generic Void
deriving instance Generic ExitCode
deriving instance Generic GeneralCategory
deriving instance Generic All
deriving instance Generic Any
deriving instance Generic (Endo a)
deriving instance Generic (Identity a)
deriving instance Generic (Const c a)
deriving instance Generic (Compose f g a)
deriving instance Generic (Down a)
deriving instance Generic (Complex a)
deriving instance Generic (ZipList a)
deriving instance Generic (WrappedMonad m a)
deriving instance Generic (WrappedArrow arrow b a)
deriving instance Generic (Kleisli m b a)
deriving instance Generic (Dual a)
deriving instance Generic (Sum a)
deriving instance Generic (Product a)
deriving instance Generic (First a)
deriving instance Generic (Last a)
deriving instance Generic (Alt f a)
deriving instance Generic (Ap f a)
deriving instance Generic (Semigroup.Min a)
deriving instance Generic (Semigroup.Max a)
deriving instance Generic (Semigroup.First a)
deriving instance Generic (Semigroup.Last a)
deriving instance Generic (Semigroup.WrappedMonoid a)
deriving instance Generic (Semigroup.Option a)
deriving instance Generic (Semigroup.Arg key a)

deriving instance Generic1 Identity
deriving instance Generic1 (Const c)
deriving instance Functor f => Generic1 (Compose f g)
deriving instance Generic1 Down
deriving instance Generic1 Complex
deriving instance Generic1 ZipList
deriving instance Generic1 (WrappedMonad m)
deriving instance Generic1 (WrappedArrow arrow b)
deriving instance Generic1 (Kleisli m b)
deriving instance Generic1 Dual
deriving instance Generic1 Sum
deriving instance Generic1 Product
deriving instance Generic1 First
deriving instance Generic1 Last
deriving instance Generic1 (Alt f)
deriving instance Generic1 (Ap f)
deriving instance Generic1 Semigroup.Min
deriving instance Generic1 Semigroup.Max
deriving instance Generic1 Semigroup.First
deriving instance Generic1 Semigroup.Last
deriving instance Generic1 Semigroup.WrappedMonoid
deriving instance Generic1 Semigroup.Option
deriving instance Generic1 (Semigroup.Arg key)

-- * The representations themselves

deriving instance Generic (V1 p)
deriving instance Generic (U1 p)
deriving instance Generic (Par1 p)
deriving instance Generic (Rec1 f p)
deriving instance Generic (K1 i c p)
deriving instance Generic (M1 i c f p)
deriving instance Generic ((f :+: g) p)
deriving instance Generic ((f :*: g) p)
deriving instance Generic ((f :.: g) p)
deriving instance Generic Fixity
deriving instance Generic Associativity
deriving instance Generic SourceUnpackedness
deriving instance Generic SourceStrictness
deriving instance Generic DecidedStrictness

deriving instance Generic1 V1
deriving instance Generic1 U1
deriving instance Generic1 Par1
deriving instance Generic1 (Rec1 f)
deriving instance Generic1 (K1 i c)
deriving instance Generic1 (M1 i c f)
deriving instance Generic1 (f :+: g)
deriving instance Generic1 (f :*: g)
deriving instance Functor f => Generic1 (f :.: g)
