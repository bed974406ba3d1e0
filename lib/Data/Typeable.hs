-- | Types at run time, and safe casts.
module Data.Typeable
  ( Typeable, typeOf, typeRep, (:~:) (..), (:~~:) (..), Proxy (..), cast, eqT, gcast, gcast1, gcast2
  , TypeRep, rnfTypeRep, showsTypeRep, mkFunTy, funResultTy, splitTyConApp, typeRepArgs, typeRepTyCon
  , TyCon, tyConModule, tyConName, typeOf1, typeOf2, typeOf3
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
