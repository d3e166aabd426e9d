# A project that takes an installed mst_toolkit, or else fetches it.

cmake_minimum_required(VERSION 3.19)
project(consumer CXX)

find_package(mst_toolkit 1.1 QUIET COMPONENTS io)
if(NOT mst_toolkit_FOUND)
  include(FetchContent)
  FetchContent_Declare(mst_toolkit GIT_REPOSITORY GIT_URL GIT_TAG COMMIT)
  FetchContent_MakeAvailable(mst_toolkit)
endif()

add_executable(app app.cc)
target_include_directories(app PRIVATE .)
target_link_libraries(app PRIVATE mst_toolkit::io)
