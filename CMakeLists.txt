# Bazel is the build of record, and has the tests. This file takes its sources
# from the folders, so it lists none. docs/install.md says how to use it.

cmake_minimum_required(VERSION 3.19)

file(STRINGS mst/version.h version REGEX kVersion)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(mst_toolkit VERSION ${version} LANGUAGES CXX)

if(PROJECT_SOURCE_DIR STREQUAL PROJECT_BINARY_DIR)
  message(FATAL_ERROR "Build in another folder than the sources': cmake -B FOLDER")
endif()

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" top_level)
option(MST_TOOLKIT_INSTALL "Build all targets and add install rules" ${top_level})
if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(GNUInstallDirs)

# A project that has one of these targets already shares it with us.
macro(mst_toolkit_find target)
  if(NOT TARGET ${target})
    find_package(${ARGN})
  endif()
endmacro()
if(NOT TARGET absl::status)
  message(STATUS "mst_toolkit: takes an installed Abseil; to share your own, add it first")
endif()
mst_toolkit_find(absl::status absl REQUIRED)
mst_toolkit_find(Threads::Threads Threads REQUIRED)
mst_toolkit_find(ZLIB::ZLIB ZLIB QUIET)
mst_toolkit_find(Iconv::Iconv Iconv QUIET)
mst_toolkit_find(EXPAT::EXPAT EXPAT QUIET)
mst_toolkit_find(Boost::headers Boost CONFIG QUIET)
mst_toolkit_find(hwy::hwy hwy CONFIG QUIET)
mst_toolkit_find(CLI11::CLI11 CLI11 QUIET)
mst_toolkit_find(MPI::MPI_CXX MPI QUIET COMPONENTS CXX)

# In #include lines oracle/ and verify/ stand under mst/. Nothing else of this
# checkout gets on a user's include path.
set(includes "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${includes}/a" "${includes}/b/mst")
foreach(link a/mst b/mst/oracle b/mst/verify)
  get_filename_component(folder ${link} NAME)
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${folder}" "${includes}/${link}" SYMBOLIC)
endforeach()

file(GLOB_RECURSE core CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" mst/*.cc oracle/*.cc verify/*.cc)
list(FILTER core EXCLUDE REGEX "^mst/(boost|io|mpi|points)/")
file(GLOB_RECURSE io CONFIGURE_DEPENDS mst/io/*.cc)
list(FILTER io EXCLUDE REGEX "/graphml/reader.cc$")
file(GLOB_RECURSE points CONFIGURE_DEPENDS mst/points/*.cc)
file(GLOB_RECURSE mpi CONFIGURE_DEPENDS mst/mpi/*.cc)
file(GLOB command CONFIGURE_DEPENDS cli/*.cc)
file(GLOB mpi_command CONFIGURE_DEPENDS cli/mpi/*.cc)

# Makes mst_toolkit_<name> known as mst_toolkit::<name>.
set(components "")
macro(mst_toolkit_publish kind name)
  cmake_language(CALL add_${kind} mst_toolkit::${name} ALIAS mst_toolkit_${name})
  set_target_properties(mst_toolkit_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON)
  if(MST_TOOLKIT_INSTALL)
    install(TARGETS mst_toolkit_${name} EXPORT mst_toolkit_${name})
    install(EXPORT mst_toolkit_${name} NAMESPACE mst_toolkit:: FILE ${name}.cmake DESTINATION "${package}")
  else()
    set_target_properties(mst_toolkit_${name} PROPERTIES EXCLUDE_FROM_ALL ON)
  endif()
  list(APPEND components ${name})
endmacro()
set(package "${CMAKE_INSTALL_LIBDIR}/cmake/mst_toolkit")

add_library(mst_toolkit_core STATIC ${core})
target_compile_features(mst_toolkit_core PUBLIC cxx_std_17)
target_include_directories(mst_toolkit_core PUBLIC
  "$<BUILD_INTERFACE:${includes}/a>" "$<BUILD_INTERFACE:${includes}/b>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(mst_toolkit_core PUBLIC
  absl::btree absl::flat_hash_map absl::flat_hash_set absl::int128 absl::statusor absl::str_format
  absl::strings Threads::Threads)
mst_toolkit_publish(library core)

if(TARGET Boost::headers)
  add_library(mst_toolkit_boost INTERFACE)
  target_link_libraries(mst_toolkit_boost INTERFACE mst_toolkit_core Boost::headers)
  # A Boost that is built from source has a target for each library.
  if(TARGET Boost::graph)
    target_link_libraries(mst_toolkit_boost INTERFACE "$<BUILD_INTERFACE:Boost::graph>")
  endif()
  mst_toolkit_publish(library boost)
endif()

if(TARGET ZLIB::ZLIB AND TARGET Iconv::Iconv)
  add_library(mst_toolkit_io STATIC ${io})
  target_link_libraries(mst_toolkit_io PUBLIC mst_toolkit_core PRIVATE Iconv::Iconv ZLIB::ZLIB)
  set_source_files_properties(mst/io/tsplib_rule.cc PROPERTIES COMPILE_OPTIONS "-fno-fast-math;-ffp-contract=off"
    SKIP_UNITY_BUILD_INCLUSION ON)
  mst_toolkit_publish(library io)
endif()

if(TARGET mst_toolkit_io AND TARGET EXPAT::EXPAT)
  add_library(mst_toolkit_graphml STATIC mst/io/graphml/reader.cc)
  target_link_libraries(mst_toolkit_graphml PUBLIC mst_toolkit_io PRIVATE EXPAT::EXPAT)
  mst_toolkit_publish(library graphml)
endif()

if(TARGET hwy::hwy)
  add_library(mst_toolkit_points STATIC ${points})
  # A distance is a fixed sequence of operations, whatever the build's own flags.
  target_compile_options(mst_toolkit_points PRIVATE -fno-fast-math -ffp-contract=off)
  # A kernel includes itself once for each instruction set.
  file(GLOB kernels mst/points/internal/*_kernel*.cc)
  set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_link_libraries(mst_toolkit_points PUBLIC mst_toolkit_core PRIVATE hwy::hwy)
  mst_toolkit_publish(library points)
endif()

if(TARGET mst_toolkit_graphml AND TARGET mst_toolkit_points AND TARGET CLI11::CLI11)
  add_executable(mst_toolkit_mst ${command})
  set_target_properties(mst_toolkit_mst PROPERTIES OUTPUT_NAME mst)
  target_include_directories(mst_toolkit_mst PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(mst_toolkit_mst PRIVATE mst_toolkit_graphml mst_toolkit_points CLI11::CLI11)
  mst_toolkit_publish(executable mst)
endif()

if(TARGET MPI::MPI_CXX)
  add_library(mst_toolkit_mpi STATIC ${mpi})
  target_link_libraries(mst_toolkit_mpi PUBLIC mst_toolkit_core MPI::MPI_CXX)
  mst_toolkit_publish(library mpi)
endif()

if(TARGET mst_toolkit_mpi AND TARGET mst_toolkit_io AND TARGET CLI11::CLI11)
  add_executable(mst_toolkit_mst_mpi ${mpi_command} cli/console.cc cli/named_edge.cc cli/outcome.cc cli/parser.cc)
  set_target_properties(mst_toolkit_mst_mpi PROPERTIES OUTPUT_NAME mst_mpi)
  target_include_directories(mst_toolkit_mst_mpi PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(mst_toolkit_mst_mpi PRIVATE mst_toolkit_mpi mst_toolkit_io CLI11::CLI11)
  mst_toolkit_publish(executable mst_mpi)
endif()

message(STATUS "mst_toolkit: has ${components}; io needs zlib and iconv, graphml expat, boost Boost, points Highway, mpi MPI, mst graphml, points and CLI11, and mst_mpi mpi, io and CLI11")

if(MST_TOOLKIT_INSTALL)
  include(CMakePackageConfigHelpers)
  write_basic_package_version_file(mst_toolkitConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
  install(FILES third_party/mst_toolkitConfig.cmake "${PROJECT_BINARY_DIR}/mst_toolkitConfigVersion.cmake"
    DESTINATION "${package}")
  install(DIRECTORY mst/ oracle verify DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/mst"
    FILES_MATCHING PATTERN "*.h")
endif()
