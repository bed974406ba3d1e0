# Compiler settings, outside libraries, and the function that makes a folder a library.

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Release, RelWithDebInfo or Debug" FORCE)
endif()
option(CMAKE_UNITY_BUILD "Compile each folder as one file" ON)
option(MATCHA_WERROR "Treat compiler warnings as errors" OFF)
option(MATCHA_SANITIZE "Build the compiler with ASan and UBSan" OFF)
option(MATCHA_FUZZ "Build the libFuzzer targets of test/fuzz, with the sanitizers" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# The compiler finds module files and archives here, relative to its own executable.
set(MATCHA_LIBRARY_DIR ${PROJECT_BINARY_DIR}/lib/matcha)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# Static LLVM in a position-dependent executable, without unused sections or shared libraries, starts fastest.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers -fno-pie -ffunction-sections -fdata-sections)
add_link_options(-fuse-ld=lld -no-pie LINKER:--gc-sections,--as-needed,--build-id)
# libstdc++ 12's own `stable_sort` trips this warning under Clang 19.
add_compile_options(-Wno-deprecated-declarations)
if(MATCHA_WERROR)
  add_compile_options(-Werror)
endif()

find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)
find_package(fmt REQUIRED)

# matcha_library(NAME [USES library...]): all sources under the current folder, as `matcha-NAME`.
function(matcha_library name)
  cmake_parse_arguments(ARG "" "" USES ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/Main\\.cpp$")
  add_library(matcha-${name} STATIC ${sources})
  target_link_libraries(matcha-${name} PUBLIC ${ARG_USES})
  # A unity build compiles each folder as one file, and so parses LLVM's headers once for it.
  set_target_properties(matcha-${name} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  if(MATCHA_FUZZ)
    target_compile_options(matcha-${name} PUBLIC -fsanitize=fuzzer-no-link)
    target_link_options(matcha-${name} PUBLIC -fsanitize=fuzzer-no-link)
    target_compile_definitions(matcha-${name} PUBLIC FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION)
  endif()
  if(MATCHA_SANITIZE OR MATCHA_FUZZ)
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_options(matcha-${name} PUBLIC ${sanitizers} -O1 -gline-tables-only -UNDEBUG)
    target_link_options(matcha-${name} PUBLIC ${sanitizers})
  endif()
endfunction()
