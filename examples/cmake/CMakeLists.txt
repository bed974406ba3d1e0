# A Haskell program in a CMake project. The depfile tells the build which modules the program imports.
#
#   cmake -S examples/cmake -B /tmp/steep -G Ninja && cmake --build /tmp/steep
cmake_minimum_required(VERSION 3.20)
project(Steep LANGUAGES NONE)

find_program(MATCHA matcha REQUIRED)

function(add_haskell_program name main)
  set(program ${CMAKE_CURRENT_BINARY_DIR}/${name})
  add_custom_command(
    OUTPUT ${program}
    COMMAND ${MATCHA} build -O2 ${CMAKE_CURRENT_SOURCE_DIR}/${main} -o ${program} -MF ${program}.d
    DEPENDS ${main} ${MATCHA}
    DEPFILE ${program}.d
    VERBATIM)
  add_custom_target(${name}-program ALL DEPENDS ${program})
endfunction()

add_haskell_program(steep Main.hs)
