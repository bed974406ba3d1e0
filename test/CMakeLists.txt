# The lit suite, and one GoogleTest executable for each folder under unit/. `check` runs them all.

add_subdirectory(fuzz)

find_package(Python3 COMPONENTS Interpreter)
find_package(GTest CONFIG)
find_file(MATCHA_LIT lit.py HINTS ${LLVM_INSTALL_PREFIX}/build/utils/lit)
if(NOT (Python3_FOUND AND GTest_FOUND AND MATCHA_LIT))
  message(STATUS "The tests need Python, GoogleTest and lit: they are left out")
  return()
endif()

set(unit_tests)
file(GLOB_RECURSE all_unit_sources CONFIGURE_DEPENDS unit/*.cpp)
foreach(folder support frontend ir typecheck backend runtime driver)
  set(sources ${all_unit_sources})
  list(FILTER sources INCLUDE REGEX "/test/unit/${folder}/")
  if(sources)
    # Linking with the one library shows that it needs nothing above it: the linter needs no type checker.
    add_executable(unit-${folder} ${sources})
    set_target_properties(unit-${folder} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/unit
                                                   UNITY_BUILD OFF)
    target_link_libraries(unit-${folder} PRIVATE matcha-${folder} GTest::gtest_main)
    target_compile_definitions(unit-${folder} PRIVATE
      MATCHA_EXECUTABLE="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/matcha" MATCHA_LIBRARY_DIR="${MATCHA_LIBRARY_DIR}")
    list(APPEND unit_tests unit-${folder})
  endif()
endforeach()

configure_file(tools/matcha-lit.in ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/matcha-lit @ONLY
               FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

add_custom_target(check
  COMMAND ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/matcha-lit ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS ${unit_tests} matcha-lib
  USES_TERMINAL)
