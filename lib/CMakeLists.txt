# Compiles each library module, after those that it imports, to a module file and an object, and archives the objects.

set(flags -O2 -Wall)
if(MATCHA_WERROR)
  list(APPEND flags -Werror)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.hs)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
file(MAKE_DIRECTORY ${MATCHA_LIBRARY_DIR})

# The module files that `source` needs.
function(imports_of source result)
  file(STRINGS ${source} lines REGEX "^import |NoImplicitPrelude" ENCODING UTF-8)
  set(modules)
  foreach(line IN LISTS lines)
    if(line MATCHES "^import +(qualified +)?([A-Za-z0-9_.]+)")
      list(APPEND modules ${CMAKE_MATCH_2})
    endif()
  endforeach()
  if(NOT lines MATCHES "NoImplicitPrelude" AND NOT source STREQUAL "Prelude.hs")
    list(APPEND modules Prelude)
  endif()
  list(REMOVE_ITEM modules Matcha.Builtin)
  list(TRANSFORM modules REPLACE "(.+)" "${MATCHA_LIBRARY_DIR}/\\1.mi")
  set(${result} ${modules} PARENT_SCOPE)
endfunction()

set(objects)
foreach(source IN LISTS sources)
  string(REGEX REPLACE "\\.hs$" "" module ${source})
  string(REPLACE "/" "." module ${module})
  imports_of(${source} imports)
  add_custom_command(
    OUTPUT ${MATCHA_LIBRARY_DIR}/${module}.mi ${MATCHA_LIBRARY_DIR}/${module}.o
    COMMAND matcha compile-library ${flags} ${source} -o ${MATCHA_LIBRARY_DIR}
    DEPENDS matcha ${source} ${imports}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMENT "Compiling ${module}"
    VERBATIM)
  list(APPEND objects ${MATCHA_LIBRARY_DIR}/${module}.o)
endforeach()

set(archive ${MATCHA_LIBRARY_DIR}/libmatcha-library.a)
add_custom_command(
  OUTPUT ${archive}
  COMMAND ${CMAKE_COMMAND} -E rm -f ${archive}
  COMMAND ${CMAKE_AR} qcsD ${archive} ${objects}
  DEPENDS ${objects}
  COMMENT "Archiving the Haskell library"
  VERBATIM)
add_custom_target(matcha-lib ALL DEPENDS ${archive})
add_dependencies(matcha-lib matcha-runtime)
