{-# LANGUAGE AllowAmbiguousTypes, DataKinds, TypeFamilies, UndecidableInstances #-}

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

import Data.Kind
import Data.Proxy
import GHC.TypeLits
import Matcha.Base (NonEmpty (..))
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
  deriving (Eq, Ord, Show, Functor, Foldable, Traversable)

-- | No fields.
data U1 (p :: k) = U1
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | The parameter.
newtype Par1 p = Par1 {unPar1 :: p}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | A type applied to the parameter.
newtype Rec1 (f :: k -> Type) (p :: k) = Rec1 {unRec1 :: f p}
  deriving (Functor, Foldable, Traversable)

-- | A field.
newtype K1 (i :: Type) c (p :: k) = K1 {unK1 :: c}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | Metadata around a representation.
newtype M1 (i :: Type) (c :: Meta) (f :: k -> Type) (p :: k) = M1 {unM1 :: f p}
  deriving (Functor, Foldable, Traversable)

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
