-- RUN: %matcha dump ast %s | FileCheck %s
{-# LANGUAGE UnicodeSyntax #-}
module A.B where

data Größe = Ω | Größe :∘ Größe
-- CHECK: infix (A.B.:∘)

α₁ ∷ ∀ a. Eq a ⇒ a → a
α₁ 変数' = 変数'
-- CHECK: A.B.α₁ :: (forall a. ({({{.*}}Eq a)} => (a -> a)))
-- CHECK: A.B.α₁ 変数' = 変数'

-- Dashes start a comment only if no other symbol follows them.
a --> b = a ------- b {- not opened
a |-- b = {- one {- two -} -- still inside -} b
-- CHECK: (A.B.-->) a b = a
-- CHECK: (A.B.|--) a b = b

qualified = (A.B.α₁, (A.B.-->), A.B.Ω, Just . id, (Prelude..))
-- CHECK: A.B.qualified = (A.B.α₁, (A.B.-->), A.B.Ω, (({{.*}}..) {{.*}}Just {{.*}}id), ({{.*}}..))

as hiding forall family role = role
-- CHECK: A.B.as hiding forall family role = role
