-- RUN: %verify %s -XGADTs
module RecordsRefused where

data Shape = Circle {radius :: Int} | Box {width :: !Int, height :: Int}

data Hidden = forall a. Hidden {secret :: a, label :: String}

foreignField = Circle {width = 1} -- error: no-such-field

inPattern Circle {height = h} = h -- error: no-such-field

noConstructor s = s {radius = 1, width = 2} -- error: no-such-field

strict = Box {height = 1} -- error: missing-strict-field

lazy = Box {width = 1} -- warning: missing-fields

selected h = secret h `seq` () -- error: existential-field

updated h = h {secret = 'c'} -- error: existential-field

data Typed a where
  Counted :: {count :: Int} -> Typed Int
  Listed :: {items :: [b]} -> Typed [b]

-- The match refines the type, so the record's need not be known.
reset :: Typed a -> Typed a
reset t = t {count = 0}

cleared t = t {items = []} -- error: existential-field

relabelled h = h {label = "fine"}
