-- RUN: %verify %s -w
-- A fault in syntax, names, extensions or instances neither hides another fault nor causes one.
{-# LANGUAGE GADTs, TypeFamilies #-}
module Independent (absentExport) where -- error: not-in-scope

import Data.List (sortby) -- error: not-exported

sorted = sortBy compare "uses what the import meant"

misspelt :: [Int] -> String
misspelt xs = show (lenght xs) ++ 'x' -- error: not-in-scope -- error: type-mismatch

inArgument = absent (not 'x') -- error: not-in-scope -- error: type-mismatch

-- The operator's fixity is unknown, so nothing can be said of how its neighbours group.
grouped :: Bool
grouped = 1 + 2 != 3 && True -- error: not-in-scope

lookup = 'x'
ambiguous = not lookup -- error: ambiguous-name

data Broken = Broken Strng -- error: not-in-scope
usesBroken = Broken True 'x'

lonely :: Int -- error: missing-binding
usesLonely = lonely

needsExtension = \case () -> not () -- error: missing-extension -- error: type-mismatch

data Plain = Plain deriving (Shw) -- error: not-in-scope
data Other = Other
shownPlain = show Plain
shownOther = show Other -- error: no-instance

type family Element a
type instance Element [a] = b -- error: not-in-scope
element :: Element String
element = 'x'

class Sized a where size :: a -> Int
instance Sized Bool where szie _ = 1 -- error: not-a-member
instance Sized Maybe -- error: kind-mismatch
sizeOfMaybe = size (Just ())
sizeOfChar = size 'x' -- error: no-instance

data Same a b where Same :: Same a a
convert :: a -> b
convert x = case proof of Same -> x -- error: not-in-scope

unparsed :: Int -> Int
unparsed 0 = 1
unparsed n = (n + ] -- error: parse-error
usesUnparsed = not (unparsed 'x')

infixl 5 <+>
x <+> y = if x then y -- error: parse-error
afterUnparsed = not 'x' <+> () -- error: type-mismatch

data NoComma = NoComma deriving (Show Eq) -- error: kind-mismatch
sameNoComma = NoComma == NoComma
