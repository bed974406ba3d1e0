cmake_minimum_required(VERSION 3.25)

# The runtime needs Clang's `musttail`, so Clang is the default where no compiler was chosen.
if(NOT CMAKE_CXX_COMPILER AND NOT DEFINED ENV{CXX})
  find_program(CMAKE_C_COMPILER clang-19 REQUIRED)
  find_program(CMAKE_CXX_COMPILER clang++-19 REQUIRED)
endif()
project(Matcha VERSION 0.1.0 LANGUAGES C CXX)

include(cmake/Toolchain.cmake)

foreach(folder support frontend ir typecheck backend runtime driver lib test packaging)
  add_subdirectory(${folder})
endforeach()
