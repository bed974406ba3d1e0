matcha_library(typecheck USES matcha-frontend matcha-ir)
