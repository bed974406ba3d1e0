{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, TypeFamilies, UnsaturatedTypeFamilies #-}
-- One hMap for every type family. GHC refuses `Map Column row`, as Column lacks its argument.
import Data.Kind (Type)
import Type.Function (All, Map)

infixr 5 :&

data HList (row :: [Type]) where
  End :: HList '[]
  (:&) :: a -> HList row -> HList (a : row)

-- | The arrow ->> says that f may be a family.
hMap :: forall c (f :: Type ->> Type) row. All c row => (forall a. c a => a -> f a) -> HList row -> HList (Map f row)
hMap _ End = End
hMap convert (x :& xs) = convert x :& hMap @c @f convert xs

render :: All Show row => HList row -> [String]
render End = []
render (x :& xs) = show x : render xs

class Stored a where
  type Column a
  store :: a -> Column a

newtype Tea = Tea String

instance Stored Tea where
  type Column Tea = String
  store (Tea name) = name

instance Stored Bool where
  type Column Bool = Int
  store = fromEnum

stored :: HList '[String, Int]
stored = hMap @Stored @Column store (Tea "sencha" :& True :& End)

main :: IO ()
main = putStrLn (unwords (render stored))
