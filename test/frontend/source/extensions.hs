-- RUN: %verify %s
-- RUN: not %matcha check %s 2>&1 | FileCheck %s
{-# LANGUAGE LamdaCase #-} -- error: unknown-extension
-- CHECK: help: did you mean `LambdaCase`?
{-# language GADTs,
      TemplateHaskell #-} -- error: unsupported
-- CHECK: Matcha does not support the extension TemplateHaskell
{-# OPTIONS_GHC -XMagicHash #-} -- error: unsupported
{-# LANGUAGE NoPatternSynonyms, Rank2Types #-}
{-# LANGUAGE GADTs DataKinds #-} -- error: parse-error
module T where
