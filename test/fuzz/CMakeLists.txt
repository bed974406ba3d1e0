# The libFuzzer targets, built with -DMATCHA_FUZZ=ON. README.md says how to run them.

function(matcha_fuzzer name source library)
  add_executable(fuzz-${name} ${source})
  target_link_libraries(fuzz-${name} PRIVATE ${library})
  target_compile_definitions(fuzz-${name} PRIVATE MATCHA_LIBRARY_DIR="${MATCHA_LIBRARY_DIR}")
  if(MATCHA_FUZZ)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  else()
    # They stay in the compilation database, for clang-tidy.
    set_target_properties(fuzz-${name} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
endfunction()

matcha_fuzzer(haskell Haskell.cpp matcha-frontend)
matcha_fuzzer(core Core.cpp matcha-ir)
matcha_fuzzer(module-file ModuleFile.cpp matcha-typecheck)
