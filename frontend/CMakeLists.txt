matcha_library(frontend USES matcha-support)
