-- RUN: %matcha dump opt -O2 --verify-passes %s | FileCheck %s --implicit-check-not=unused
-- Only what the program reaches is compiled.
unused :: Int -> Int
unused n = if n < 2 then n else unused (n - 1) + unused (n - 2)

-- CHECK: "kept"
main :: IO ()
main = putStrLn (fst ("kept", unused 30))
