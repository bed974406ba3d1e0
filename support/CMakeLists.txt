matcha_library(support USES LLVMSupport fmt::fmt)
target_include_directories(matcha-support PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(matcha-support SYSTEM PUBLIC ${LLVM_INCLUDE_DIRS})
