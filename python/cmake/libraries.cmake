# Defines the targets of the libraries that the Python package links.
#
# Abseil, Highway and expat are linked statically, so that the package can live
# beside others that bring their own. Distributions seldom have archives of them
# that fit into a shared object, so they are built from source. Only if their
# sources cannot be had, the system's shared libraries serve.

include(CheckCSourceCompiles)
include("${CMAKE_CURRENT_LIST_DIR}/sources.cmake")

option(MST_TOOLKIT_STATIC "Fail rather than link a shared Abseil, Highway or expat" OFF)

set(BUILD_SHARED_LIBS OFF)
set(BUILD_TESTING OFF)
set(CMAKE_POLICY_DEFAULT_CMP0063 NEW)  # Visibility applies to static libraries.
set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)  # A variable sets the option of its name.

# For lack of its sources, takes the system's library `name`, by find_package
# with the arguments after `target`.
macro(mst_toolkit_fall_back name target)
  find_package(${ARGN} QUIET)
  if(NOT TARGET ${target})
    message(FATAL_ERROR "The system lacks ${name}, and its sources could not be downloaded. "
      "docs/python.md says how to build without a network.")
  endif()
  get_target_property(type ${target} TYPE)
  if(NOT type STREQUAL STATIC_LIBRARY AND MST_TOOLKIT_STATIC)
    message(FATAL_ERROR "The sources of ${name} could not be downloaded, so it cannot be linked statically.")
  elseif(NOT type STREQUAL STATIC_LIBRARY)
    message(WARNING "The sources of ${name} could not be downloaded, so the package will need the system's library.")
  endif()
endmacro()

# Code that is linked in brings its licence along, where that file exists.
function(mst_toolkit_ship_licence name file)
  if(EXISTS "${file}")
    file(REAL_PATH "${file}" file)
    install(FILES "${file}" DESTINATION package/licences RENAME ${name}.txt COMPONENT python)
  endif()
endfunction()

mst_toolkit_find_source(abseil)
if(source)
  set(ABSL_PROPAGATE_CXX_STD ON)
  # Which of its files can be compiled as one is known only for the pinned release.
  if(source MATCHES ${abseil_sha256})
    set(CMAKE_UNITY_BUILD ON)
  endif()
  add_subdirectory("${source}" abseil EXCLUDE_FROM_ALL)
  unset(CMAKE_UNITY_BUILD)
  include_directories(SYSTEM "${source}")  # Its warnings are not ours.
  set_target_properties(absl_time absl_time_zone PROPERTIES UNITY_BUILD OFF)
  mst_toolkit_ship_licence(abseil "${source}/LICENSE")
else()
  mst_toolkit_fall_back(Abseil absl::status absl CONFIG)
endif()

# Highway is headers, but for the part that tells the processor's instruction sets.
mst_toolkit_find_source(highway)
if(source)
  file(GLOB files "${source}/hwy/abort.cc" "${source}/hwy/per_target.cc" "${source}/hwy/targets.cc")
  add_library(hwy STATIC ${files})
  target_compile_definitions(hwy PUBLIC HWY_STATIC_DEFINE)
  target_include_directories(hwy SYSTEM PUBLIC "${source}")
  set_source_files_properties("${source}/hwy/per_target.cc" PROPERTIES COMPILE_DEFINITIONS HWY_COMPILE_ONLY_STATIC)
  add_library(hwy::hwy ALIAS hwy)
  mst_toolkit_ship_licence(highway "${source}/LICENSE")
else()
  mst_toolkit_fall_back(Highway hwy::hwy hwy CONFIG)
endif()

# The system's archive of expat is best, since it has the latest patches.
find_library(expat_archive libexpat.a)
find_path(expat_headers expat.h)
if(expat_archive AND expat_headers)
  set(CMAKE_REQUIRED_LINK_OPTIONS -shared -fPIC -Wl,--exclude-libs,ALL)
  set(CMAKE_REQUIRED_LIBRARIES "${expat_archive}")
  check_c_source_compiles("void* XML_ParserCreate(); int main() { return !XML_ParserCreate(); }" expat_fits)
  unset(CMAKE_REQUIRED_LINK_OPTIONS)
  unset(CMAKE_REQUIRED_LIBRARIES)
endif()
if(expat_fits)
  add_library(EXPAT::EXPAT STATIC IMPORTED)
  set_target_properties(EXPAT::EXPAT PROPERTIES
    IMPORTED_LOCATION "${expat_archive}" INTERFACE_INCLUDE_DIRECTORIES "${expat_headers}")
  mst_toolkit_ship_licence(expat /usr/share/doc/libexpat1/copyright)
else()
  mst_toolkit_find_source(expat)
  if(source)
    foreach(part SHARED_LIBS BUILD_DOCS BUILD_EXAMPLES BUILD_PKGCONFIG BUILD_TESTS BUILD_TOOLS ENABLE_INSTALL)
      set(EXPAT_${part} OFF CACHE BOOL "")
    endforeach()
    add_subdirectory("${source}" expat EXCLUDE_FROM_ALL)
    add_library(EXPAT::EXPAT ALIAS expat)
    mst_toolkit_ship_licence(expat "${source}/COPYING")
  else()
    mst_toolkit_fall_back(expat EXPAT::EXPAT EXPAT)
  endif()
endif()

# Every system has zlib's shared library, but not every one has its header.
find_package(ZLIB QUIET)
if(NOT ZLIB_FOUND)
  mst_toolkit_find_source(zlib)
  if(NOT source)
    message(FATAL_ERROR "The system lacks zlib's header, and its sources could not be downloaded.")
  endif()
  file(GLOB zlib_sources "${source}/*.c")
  add_library(zlib STATIC ${zlib_sources})
  target_compile_definitions(zlib PRIVATE HAVE_UNISTD_H)
  target_include_directories(zlib SYSTEM PUBLIC "${source}")
  add_library(ZLIB::ZLIB ALIAS zlib)
endif()

# Only the mst command needs CLI11, which is just headers.
find_package(CLI11 2.1 QUIET)
if(CLI11_FOUND)
  mst_toolkit_ship_licence(cli11 /usr/share/doc/libcli11-dev/copyright)
else()
  mst_toolkit_find_source(cli11)
  if(source)
    add_library(CLI11::CLI11 INTERFACE IMPORTED)
    target_include_directories(CLI11::CLI11 INTERFACE "${source}/include")
    mst_toolkit_ship_licence(cli11 "${source}/LICENSE")
  else()
    message(WARNING "CLI11 could not be had, so the package comes without the mst command.")
    set(CMAKE_DISABLE_FIND_PACKAGE_CLI11 ON)
  endif()
endif()
