-- | Eq, Ord, Show and Read for type constructors, given the operations on their elements.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1, Read1 (..), readsPrec1
  , Eq2 (..), eq2, Ord2 (..), compare2, Show2 (..), showsPrec2
  , showsUnaryWith, showsBinaryWith, readsData, readsUnaryWith, readsBinaryWith
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))
import Data.Proxy
import Matcha.Base (NonEmpty (..))
import Matcha.Read (readAlternatives, readToken, readTuple)
import Matcha.Read.Parser
import Matcha.Show

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one many = showListWith (liftShowsPrec one many 0)

class Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadList one many = runP (listOf (P (liftReadsPrec one many 0)))

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2 ::
    (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS
  liftShowList2 :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 one many one' many' = showListWith (liftShowsPrec2 one many one' many' 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

-- * Writing instances

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name context x = showPrefix name [(`field` x)] context

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith field field' name context x y = showPrefix name [(`field` x), (`field'` y)] context

-- | Reads a constructor's name, and gives it to the reader of the fields.
readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData fields context = readParen (context > 10) (runP (P lex >>= P . fields))

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name construct found text = if found == name then runP (construct <$> P (field 11)) text else []

readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith field field' name construct found =
  runP (P (readsUnaryWith field name construct found) <*> P (field' 11))

-- * Instances

instance Eq1 Maybe where
  liftEq same (Just x) (Just y) = same x y
  liftEq _ x y = null x && null y

instance Ord1 Maybe where
  liftCompare order (Just x) (Just y) = order x y
  liftCompare _ x y = compare (length x) (length y)

instance Show1 Maybe where
  liftShowsPrec one _ context = maybe (showString "Nothing") (showsUnaryWith one "Just" context)

instance Read1 Maybe where
  liftReadsPrec one _ context =
    readParen False (runP (Nothing <$ token "Nothing")) <> readsData (readsUnaryWith one "Just" Just) context

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where
  liftShowsPrec _ many _ = many

instance Read1 [] where
  liftReadsPrec _ many _ = many

instance Eq1 NonEmpty where
  liftEq same (x :| xs) (y :| ys) = liftEq same (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)

instance Show1 NonEmpty where
  liftShowsPrec one many context (x :| xs) = showInfix ":|" 5 (`one` x) (\_ -> many xs) context

instance Eq1 Identity where
  liftEq same (Identity x) (Identity y) = same x y

instance Ord1 Identity where
  liftCompare order (Identity x) (Identity y) = order x y

instance Show1 Identity where
  liftShowsPrec one _ context (Identity x) = showsUnaryWith one "Identity" context x

instance Read1 Identity where
  liftReadsPrec one _ = readsData (readsUnaryWith one "Identity" Identity)

instance Eq1 Proxy where
  liftEq _ _ _ = True

instance Ord1 Proxy where
  liftCompare _ _ _ = EQ

instance Show1 Proxy where
  liftShowsPrec _ _ _ _ = showString "Proxy"

instance Eq2 (,) where
  liftEq2 same same' (a, b) (c, d) = same a c && same' b d

instance Ord2 (,) where
  liftCompare2 order order' (a, b) (c, d) = order a c <> order' b d

instance Show2 (,) where
  liftShowsPrec2 one _ one' _ _ (a, b) = showParen True (one 0 a . showChar ',' . one' 0 b)

instance Eq a => Eq1 ((,) a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 ((,) a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 ((,) a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Eq2 Either where
  liftEq2 same _ (Left x) (Left y) = same x y
  liftEq2 _ same (Right x) (Right y) = same x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 order _ (Left x) (Left y) = order x y
  liftCompare2 _ order (Right x) (Right y) = order x y
  liftCompare2 _ _ x y = compare (length x) (length y)

instance Show2 Either where
  liftShowsPrec2 one _ one' _ context = either (showsUnaryWith one "Left" context) (showsUnaryWith one' "Right" context)

instance Eq a => Eq1 (Either a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Either a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Either a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 (Either a) where
  liftReadsPrec one _ = readsData (readsUnaryWith readsPrec "Left" Left <> readsUnaryWith one "Right" Right)

instance Eq a => Eq1 (Const a) where
  liftEq _ (Const x) (Const y) = x == y

instance Ord a => Ord1 (Const a) where
  liftCompare _ (Const x) (Const y) = compare x y

instance Show a => Show1 (Const a) where
  liftShowsPrec _ _ = showsPrec

instance Read a => Read1 (Const a) where
  liftReadsPrec _ _ = readsPrec

instance Eq2 Const where
  liftEq2 same _ (Const x) (Const y) = same x y

instance Ord2 Const where
  liftCompare2 order _ (Const x) (Const y) = order x y

instance Show2 Const where
  liftShowsPrec2 one _ _ _ context (Const x) = showsUnaryWith one "Const" context x

instance Read1 NonEmpty where
  liftReadsPrec one many = readAlternatives [(5, (((:|) <$> P (one 6)) `readToken` ":|") <*> P many)]

instance Read1 Proxy where
  liftReadsPrec _ _ = readsPrec

instance Read a => Read1 ((,) a) where
  liftReadsPrec one _ = readTuple ((,) <$> P reads <*> (punctuation ',' >> P (one 0)))

instance Eq1 Down where
  liftEq same (Down x) (Down y) = same x y

-- | As in base 4.15, this does not reverse the order.
instance Ord1 Down where
  liftCompare order (Down x) (Down y) = order x y

instance Show1 Down where
  liftShowsPrec one _ context (Down x) = showsUnaryWith one "Down" context x

instance Read1 Down where
  liftReadsPrec one _ = readsData (readsUnaryWith one "Down" Down)
