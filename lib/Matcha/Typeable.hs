{-# LANGUAGE NoImplicitPrelude, AllowAmbiguousTypes #-}

-- | Types at run time. The solver builds each 'Typeable' dictionary from 'constantRep' and 'applicationRep'.
module Matcha.Typeable (Typeable (..), TypeRep (..), TyCon (..), constantRep, applicationRep, cast) where

import Matcha.Base
import Matcha.Char
import Matcha.List
import Matcha.Prim
import Matcha.Show

data TyCon = TyCon {tyConName :: String, tyConModule :: String}
  deriving (Eq, Ord)

-- | A type constructor, its kind arguments and its other arguments.
data TypeRep = TypeRep TyCon [TypeRep] [TypeRep]
  deriving (Eq, Ord)

class Typeable (a :: k) where
  representation :: TypeRep

-- | Takes the defining module, the name and the kind arguments.
constantRep :: String -> String -> [TypeRep] -> TypeRep
constantRep home name kinds = TypeRep (TyCon name home) kinds []

applicationRep :: TypeRep -> TypeRep -> TypeRep
applicationRep (TypeRep constructor kinds arguments) argument = TypeRep constructor kinds (arguments ++ [argument])

-- | The value itself, if the two types are the same.
cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if representation @Type @a == representation @Type @b then Just (unsafeCoerce x) else Nothing

instance Show TyCon where
  show = tyConName

instance Show TypeRep where
  showsPrec context (TypeRep constructor kinds arguments) = case (name, reverse (kinds ++ arguments)) of
    ("Type", []) | tyConModule constructor == "Matcha.Builtin" -> showChar '*'
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [result, parameter, _]) ->
      showParen (context > 8) (showsPrec 9 parameter . showString " -> " . showsPrec 8 result)
    ("->", _)
      | TypeRep (TyCon "'Matchable" _) _ _ : others <- arguments ->
          showParen (context > 8 && not (null others)) (showHead . foldrList showArgument id others)
    ('(' : ',' : commas, _) | length arguments == length (',' : commas) -> showParen True (separated ',' 9 arguments)
    (_, []) -> showHead
    _ -> showParen (context > 8) (showHead . showChar ' ' . separated ' ' 10 (kinds ++ arguments))
    where
      name = tyConName constructor
      showHead = showParen (any isOperatorStart (take 1 name)) (showString name)
      showArgument rep rest = showChar ' ' . showsPrec 10 rep . rest
      isOperatorStart c = not (isAlphaNum c || c `elem` "([\"'_")

separated :: Char -> Int -> [TypeRep] -> ShowS
separated _ _ [] = id
separated separator precedence (first : others) =
  showsPrec precedence first . foldrList (\rep rest -> showChar separator . showsPrec precedence rep . rest) id others
