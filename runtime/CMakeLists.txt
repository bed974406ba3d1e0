# The runtime is linked into every program. It uses the C library and GMP, and nothing of the C++ library but headers.
# The flags of the compiler's own build, such as sanitizers, must not reach it.
set(CMAKE_CXX_FLAGS "")
matcha_library(runtime)
target_include_directories(matcha-runtime PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(matcha-runtime PRIVATE -O2 -fno-exceptions -fno-rtti -fno-sanitize=all
                                              -fno-stack-protector -fno-asynchronous-unwind-tables -fno-strict-aliasing)
set_target_properties(matcha-runtime PROPERTIES ARCHIVE_OUTPUT_DIRECTORY ${MATCHA_LIBRARY_DIR})

# The linker reaches the C library's variables, such as `environ`, only through slots.
file(GLOB system_sources CONFIGURE_DEPENDS system/*.cpp)
set_source_files_properties(${system_sources} PROPERTIES COMPILE_OPTIONS -fno-direct-access-external-data)
