-- RUN: %runs %s -i%S/Inputs
-- Which of several equal elements `maximum` and `minimum` choose, and how NaN compares inside a list.
import Control.Applicative
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Data.Array
import Data.Functor.Compose
import Data.IntMap qualified as IntMap
import Data.List.NonEmpty (NonEmpty (..))
import Data.Map qualified as Map
import Data.Monoid
import Data.Ord
import GHC.Generics
import Support

-- | Compared by its first field alone.
data Keyed = Keyed Int Int
  deriving (Show)

instance Eq Keyed where
  Keyed x _ == Keyed y _ = x == y

instance Ord Keyed where
  compare (Keyed x _) (Keyed y _) = compare x y

data Rose a = Rose a [Rose a]
  deriving (Foldable)

extremes :: Foldable t => String -> (Keyed -> [Keyed] -> t Keyed) -> IO ()
extremes label make =
  digest label [(maximum t, minimum t) | x : xs <- map (\keys -> zipWith Keyed keys [0 ..]) inputs, let t = make x xs]
  where
    inputs = lists 1 12 (0, 2)

relations :: Ord a => a -> a -> [Bool]
relations x y = [x < y, x <= y, x > y, x >= y]

main :: IO ()
main = do
  extremes "list" (:)
  extremes "NonEmpty" (:|)
  extremes "derived" (\x xs -> Rose x [Rose y [] | y <- xs])
  extremes "Array" (\x xs -> listArray (0, length xs) (x : xs))
  extremes "Map" (\x xs -> foldr (uncurry Map.insert) Map.empty (zip [0 :: Int ..] (x : xs)))
  extremes "IntMap" (\x xs -> IntMap.fromList (zip [-3 ..] (x : xs)))
  extremes "ZipList" (\x xs -> ZipList (x : xs))
  extremes "Compose" (\x xs -> Compose [[x], xs])
  extremes "Alt" (\x xs -> Alt (x : xs))
  extremes "Ap" (\x xs -> Ap (x : xs))
  extremes "IdentityT" (\x xs -> IdentityT (x : xs))
  extremes "MaybeT" (\x xs -> MaybeT (map Just (x : xs)))
  extremes "Rec1" (\x xs -> Rec1 (x : xs))
  extremes "M1" (\x xs -> M1 (x : xs))
  extremes "product" (\x xs -> [x] :*: xs)
  observe "empty Map" (maximum (Map.empty :: Map.Map () ()))
  observe "empty Map" (minimum (Map.empty :: Map.Map () ()))
  observe "empty IntMap" (maximum (IntMap.empty :: IntMap.IntMap ()))
  observe "empty IntMap" (minimum (IntMap.empty :: IntMap.IntMap ()))
  let nan = 0 / 0 :: Double
      pairs = [(nan, nan), (nan, 1), (1, nan)]
  observe "NaN in a list" [relations [1, x] [1, y] | (x, y) <- pairs]
  observe "NaN in Down" [relations (Down x) (Down y) | (x, y) <- pairs]
