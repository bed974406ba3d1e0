-- | Types at run time, and safe casts.
module Data.Typeable
  ( Typeable, typeOf, typeRep, (:~:) (..), (:~~:) (..), Proxy (..), cast, eqT, gcast, gcast1, gcast2
  , TypeRep, rnfTypeRep, showsTypeRep, mkFunTy, funResultTy, splitTyConApp, typeRepArgs, typeRepTyCon
  , TyCon, tyConPackage, tyConModule, tyConName, rnfTyCon, typeOf1, typeOf2, typeOf3
  ) where

import Data.Kind
import Data.Proxy
import Data.Type.Equality
import Matcha.Prim (unsafeCoerce)
import Matcha.Typeable

typeRep :: forall {k} proxy (a :: k). Typeable a => proxy a -> TypeRep
typeRep _ = representation @k @a

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = typeRep (Proxy @a)

typeOf1 :: forall t (a :: Type). Typeable t => t a -> TypeRep
typeOf1 _ = typeRep (Proxy @t)

typeOf2 :: forall t (a :: Type) (b :: Type). Typeable t => t a b -> TypeRep
typeOf2 _ = typeRep (Proxy @t)

typeOf3 :: forall t (a :: Type) (b :: Type) (c :: Type). Typeable t => t a b c -> TypeRep
typeOf3 _ = typeRep (Proxy @t)

-- | A proof, if the two types are the same.
eqT :: forall {k} (a :: k) (b :: k). (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = if typeRep (Proxy @a) == typeRep (Proxy @b) then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

gcast :: forall {k} (a :: k) (b :: k) c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast x = case eqT @a @b of
  Just proof -> Just (castWith (apply Refl proof) x)
  Nothing -> Nothing

gcast1 :: forall {j} {k} c (t :: j -> k) (t' :: j -> k) a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast1 x = unsafeCoerce x <$ eqT @t @t'

gcast2 ::
  forall {i} {j} {k} c (t :: i -> j -> k) (t' :: i -> j -> k) a b.
  (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
gcast2 x = unsafeCoerce x <$ eqT @t @t'

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

rnfTypeRep :: TypeRep -> ()
rnfTypeRep rep = (rep == rep) `seq` ()

rnfTyCon :: TyCon -> ()
rnfTyCon constructor = (constructor == constructor) `seq` ()

-- | The whole library is the package @base@, and a program's own modules are @main@.
tyConPackage :: TyCon -> String
tyConPackage constructor = if take 7 home == "Matcha." || home `elem` publicHomes then "base" else "main"
  where
    home = tyConModule constructor

-- | The public modules that declare a type or a class. @test/library/typeable.hs@ checks that none is missing.
publicHomes :: [String]
publicHomes =
  [ "Control.Applicative", "Control.Arrow", "Control.Category", "Control.Exception", "Control.Monad.Error.Class"
  , "Control.Monad.Fix", "Control.Monad.IO.Class", "Control.Monad.Reader.Class", "Control.Monad.State.Class"
  , "Control.Monad.Trans.Class", "Control.Monad.Trans.Cont", "Control.Monad.Trans.Except"
  , "Control.Monad.Trans.Identity", "Control.Monad.Trans.Maybe", "Control.Monad.Trans.Reader"
  , "Control.Monad.Trans.State.Lazy", "Control.Monad.Trans.State.Strict", "Control.Monad.Trans.Writer.Lazy"
  , "Control.Monad.Trans.Writer.Strict", "Control.Monad.Writer.Class", "Data.Bifunctor", "Data.Bits", "Data.Char"
  , "Data.Complex", "Data.Foldable", "Data.Functor.Classes", "Data.Functor.Compose", "Data.Functor.Const"
  , "Data.Functor.Identity", "Data.IORef", "Data.Monoid", "Data.Ord", "Data.Proxy", "Data.STRef", "Data.Semigroup"
  , "Data.Traversable", "Data.Type.Equality", "Data.Void", "Foreign.C.Types", "GHC.Generics", "GHC.TypeLits"
  , "Numeric.Natural", "System.IO", "Text.Printf"
  ]

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep constructor _ arguments)
  | constructor == arrow = (constructor, drop 1 arguments)
  | otherwise = (constructor, arguments)
  where
    TypeRep arrow _ _ = functionRep

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

-- | The arrow, applied to its matchability.
functionRep :: TypeRep
functionRep = typeRep (Proxy @(->))

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy parameter result = functionRep `applicationRep` parameter `applicationRep` result

-- | The result of a function type, if it takes this parameter.
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function parameter = case typeRepArgs function of
  [_, result] | function == mkFunTy parameter result -> Just result
  _ -> Nothing
