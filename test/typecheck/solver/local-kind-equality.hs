-- RUN: %verify %s
{-# LANGUAGE DataKinds, GADTs #-}
module LocalKindEquality where
import Data.Kind
import Data.Proxy
import Data.Type.Equality

ofTypes :: Proxy (a :: Type) -> ()
ofTypes _ = ()

convert :: forall k (a :: k). k :~: Type -> Proxy a -> ()
convert Refl p = ofTypes p -- error: unsupported
