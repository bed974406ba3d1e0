# The prompt's line editor is linked statically: each shared library would slow the start of every command.
matcha_library(driver USES matcha-typecheck matcha-backend LLVMLineEditor)
set_target_properties(LLVMLineEditor PROPERTIES
  INTERFACE_LINK_LIBRARIES "-l:libedit.a;-l:libtinfo.a;-l:libbsd.a;-l:libmd.a;LLVMSupport")
target_compile_definitions(matcha-driver PRIVATE MATCHA_VERSION="${PROJECT_VERSION}")

add_executable(matcha Main.cpp)
target_link_libraries(matcha PRIVATE matcha-driver)
