-- RUN: %verify %s
{-# LANGUAGE RoleAnnotations #-}
module T where

type role Coarse phantom -- error: role-annotation
data Coarse a = Coarse a

type role Counted nominal -- error: role-annotation
data Counted a b = Counted

type role Synonym nominal -- error: role-annotation
type Synonym a = [a]

type role Class representational -- error: missing-extension
class Class a
