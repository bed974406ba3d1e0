-- The smallest program: ./dev run examples/hello.hs
main :: IO ()
main = putStrLn "Hello from Matcha"
