-- RUN: %verify %s
main :: Maybe () -- not an action
main = Nothing -- error: type-mismatch
