# The extension module of the Python package, which setup.py builds. It uses the
# library as any other project would.

cmake_minimum_required(VERSION 3.19)
project(mst_toolkit_python LANGUAGES CXX)

set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

add_subdirectory(.. library)
if(NOT TARGET mst_toolkit::graphml OR NOT TARGET mst_toolkit::points)
  message(FATAL_ERROR "The Python package also needs Highway, expat and zlib. "
    "On Debian: apt install libhwy-dev libexpat1-dev zlib1g-dev")
endif()

file(GLOB bindings CONFIGURE_DEPENDS bindings/*.cc)
pybind11_add_module(_core NO_EXTRAS ${bindings})
target_include_directories(_core PRIVATE ..)
target_link_libraries(_core PRIVATE mst_toolkit::graphml mst_toolkit::points)

option(MST_TOOLKIT_STRICT "Make the warnings of the bindings errors" OFF)
if(MST_TOOLKIT_STRICT)
  target_compile_options(_core PRIVATE -Wall -Wextra -Wshadow -Wconversion -Werror)
endif()
