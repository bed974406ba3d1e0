# The prompt's line editor is linked statically: each shared library would slow the start of every command.
matcha_library(driver USES matcha-typecheck matcha-backend LLVMLineEditor)
set_target_properties(LLVMLineEditor PROPERTIES
  INTERFACE_LINK_LIBRARIES "-l:libedit.a;-l:libtinfo.a;-l:libbsd.a;-l:libmd.a;LLVMSupport")
target_compile_definitions(matcha-driver PRIVATE MATCHA_VERSION="${PROJECT_VERSION}")

# `matcha explain` carries the manual's catalogue of diagnostics, as a string literal.
set(catalogue_page ${PROJECT_SOURCE_DIR}/docs/diagnostics.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${catalogue_page})
file(READ ${catalogue_page} catalogue)
file(CONFIGURE OUTPUT Catalogue.inc CONTENT "R\"page(@catalogue@)page\"" @ONLY)
set_property(SOURCE commands/Explain.cpp APPEND PROPERTY INCLUDE_DIRECTORIES ${CMAKE_CURRENT_BINARY_DIR})

add_executable(matcha Main.cpp)
target_link_libraries(matcha PRIVATE matcha-driver)
