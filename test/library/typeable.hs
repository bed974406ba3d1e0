-- Where Typeable differs from GHC's: an arrow that lacks arguments, and the packages of the library.
-- RUN: %matcha run %s | FileCheck %s --match-full-lines
--
-- `tyConPackage` knows every public module that declares a type or a class.
-- RUN: cd %root/lib && grep -rlE '^(data|newtype|class) ' --include='*.hs' --exclude-dir=Matcha . \
-- RUN:   | sed -E 's,^\./(.*)\.hs$,"\1",; s,/,.,g' | sort > %t.homes
-- RUN: grep -oFf %t.homes %root/lib/Data/Typeable.hs | sort | diff - %t.homes
import Data.Functor.Compose
import Data.Map (Map)
import Data.Typeable

main :: IO ()
main = do
  -- CHECK: (->)
  print (typeRep (Proxy @(->)))
  -- CHECK-NEXT: (->) Int
  print (typeRep (Proxy @((->) Int)))
  -- CHECK-NEXT: Compose * * ((->) (Int -> Int)) Maybe
  print (typeRep (Proxy @(Compose ((->) (Int -> Int)) Maybe)))
  -- CHECK-NEXT: ["base","base"]
  print (map (tyConPackage . typeRepTyCon) [typeOf 'a', typeRep (Proxy @Map)])
