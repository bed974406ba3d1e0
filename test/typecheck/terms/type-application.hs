-- RUN: %verify %s
module TypeApplication where

pair :: forall a b. a -> b -> (a, b)
pair x y = (x, y)

skipped :: (Int, Char)
skipped = pair @_ @Char 1 'c'

braces :: forall {a} b. a -> b -> b
braces _ y = y

second :: Bool
second = braces @Bool 'c' True

between :: Int -> forall a. a -> a
between _ x = x

afterValue :: Char
afterValue = between 1 @Char 'c'

unsigned x = x

onInferred = unsigned @Int -- error: type-application

tooMany = pair @Int @Int @Int -- error: type-application
