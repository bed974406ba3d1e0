matcha_library(backend USES matcha-ir)
include(llvm/Libraries.cmake OPTIONAL)
