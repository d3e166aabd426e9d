# The extension module of the Python package, and the mst command that comes
# with it. setup.py builds them. They use the library as any project would.

cmake_minimum_required(VERSION 3.19)
project(mst_toolkit_python LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
# The library is tuned and measured at -O2, which also compiles sooner.
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)
include(cmake/libraries.cmake)

# Most of the time to compile a file goes to headers and templates that other
# files have too, so each target is compiled as one file.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(CMAKE_DISABLE_FIND_PACKAGE_MPI ON)
add_subdirectory(.. library)
if(NOT TARGET mst_toolkit::io)
  message(FATAL_ERROR "The Python package needs iconv, which this system lacks.")
endif()

file(GLOB bindings CONFIGURE_DEPENDS bindings/*.cc)
pybind11_add_module(_core NO_EXTRAS ${bindings})
target_include_directories(_core PRIVATE ..)
target_link_libraries(_core PRIVATE mst_toolkit::graphml mst_toolkit::points)
install(TARGETS _core DESTINATION package COMPONENT python)

# The module exports just its entry point.
if(APPLE)
  target_link_options(_core PRIVATE LINKER:-exported_symbol,_PyInit__core)
else()
  file(CONFIGURE OUTPUT exports.map CONTENT "{ global: PyInit__core; local: *; };\n")
  target_link_options(_core PRIVATE "LINKER:--version-script=${CMAKE_BINARY_DIR}/exports.map")
endif()

if(TARGET mst_toolkit::mst)
  set_target_properties(mst_toolkit_mst PROPERTIES EXCLUDE_FROM_ALL OFF)
  install(TARGETS mst_toolkit_mst DESTINATION bin COMPONENT python)
endif()

option(MST_TOOLKIT_STRICT "Make the warnings of the bindings errors" OFF)
if(MST_TOOLKIT_STRICT)
  target_compile_options(_core PRIVATE -Wall -Wextra -Wshadow -Wconversion -Werror)
endif()
