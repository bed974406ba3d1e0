-- RUN: %verify %s
-- Under OverloadedStrings, IsString counts as numeric and String is a default type.
{-# LANGUAGE OverloadedStrings #-}
module DefaultString where

greet :: IO ()
greet = print "hello"
