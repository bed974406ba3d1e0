matcha_library(support USES LLVMSupport fmt::fmt)
target_include_directories(matcha-support PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(matcha-support SYSTEM PUBLIC ${LLVM_INCLUDE_DIRS})

# Module files carry a hash of the compiler's sources, so that no other compiler reads them.
set(stamped support frontend ir typecheck backend)
list(TRANSFORM stamped PREPEND ${PROJECT_SOURCE_DIR}/)
list(TRANSFORM stamped APPEND /*)
file(GLOB_RECURSE stamped_files CONFIGURE_DEPENDS ${stamped})
list(JOIN stamped_files "\n" stamped_lines)
file(CONFIGURE OUTPUT stamped.txt CONTENT "${stamped_lines}\n" @ONLY)
add_custom_command(
  OUTPUT Stamp.cc
  COMMAND ${CMAKE_COMMAND} -DSOURCES=stamped.txt -DOUTPUT=Stamp.cc -P ${PROJECT_SOURCE_DIR}/cmake/Stamp.cmake
  DEPENDS ${stamped_files}
  VERBATIM)
target_sources(matcha-support PRIVATE Stamp.cc)
