{-# LANGUAGE TypeFamilies, UndecidableInstances #-}
-- A printf whose type is computed from its format by an associated type synonym. A missing or ill-typed
-- argument is a type error. Try: matcha reduce examples/printf.hs --trace 'Printer (Shown Int :+ Text) String'

-- | Fixed text.
newtype Text = Text String

-- | A place for any value that can be shown.
data Shown a = Shown

-- | A place for a string, padded on the right to a width.
newtype Padded = Padded Int

infixr 5 :+
data f :+ g = f :+ g

class Format f where
  -- | The function that takes the format's arguments and then gives an r.
  type Printer f r
  printer :: f -> (String -> r) -> Printer f r

instance Format Text where
  type Printer Text r = r
  printer (Text text) continue = continue text

instance Show a => Format (Shown a) where
  type Printer (Shown a) r = a -> r
  printer Shown continue = continue . show

instance Format Padded where
  type Printer Padded r = String -> r
  printer (Padded width) continue text = continue (text ++ replicate (width - length text) ' ')

instance (Format f, Format g) => Format (f :+ g) where
  type Printer (f :+ g) r = Printer f (Printer g r)
  printer (f :+ g) continue = printer f (\before -> printer g (\after -> continue (before ++ after)))

sprintf :: Format f => f -> Printer f String
sprintf format = printer format id

printf :: Format f => f -> Printer f (IO ())
printf format = printer format putStrLn

main :: IO ()
main = do
  let row = Padded 10 :+ Shown @Int :+ Text " cups at " :+ Shown @Double
  printf row "sencha" 3 2.5
  printf row "gyokuro" 12 6.25
  putStrLn (sprintf (Text "in stock: " :+ Shown @Bool) True)
