# Statically, like LLVM, so that the compiler starts quickly.
find_library(MATCHA_GMP NAMES libgmp.a gmp REQUIRED)
matcha_library(ir USES matcha-support ${MATCHA_GMP})
