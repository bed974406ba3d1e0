-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE TypeLambdas, NoTypeOperators, NoTypeApplications #-}
module T where

type A a = a ->> a -> a ↠ Maybe a ~> a
-- CHECK: type T.A a = (a ->> (a -> (a ->> (({{.*}}Maybe a) ->> a))))

type B m a = a -> @m a ->{m} (a ->> a) -> a
-- CHECK: type T.B m a = (a -> @m (a -> @m ((a ->> a) -> a)))

type C a = a ->> forall b. b ->> Eq b => (~>) b
-- CHECK: type T.C a = (a ->> (forall b. (b ->> ({({{.*}}Eq b)} => ((->>) b)))))

type D a = \b (c :: *) -> b -> a
-- CHECK: type T.D a = (\ b (c :: Type) -> (b -> a))
