list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(fmt 8 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
# RapidJSON is all headers, and each version's CMake package names their folder differently.
find_path(RapidJSON_INCLUDE_DIR rapidjson/prettywriter.h REQUIRED)
find_package(utf8proc REQUIRED)
find_package(AbseilTime REQUIRED)
find_package(Spreadsheets REQUIRED)
include(ModelLibraries)

# fmt's declarations alone. The model holds the implementation, compiled once in src/base/fmt_once.cpp.
add_library(horario_fmt INTERFACE)
get_target_property(fmt_headers fmt::fmt-header-only INTERFACE_INCLUDE_DIRECTORIES)
target_include_directories(horario_fmt SYSTEM INTERFACE ${fmt_headers})

# For the tests and benchmarks that use the model's private headers.
add_library(horario_private INTERFACE)
target_include_directories(horario_private INTERFACE src)
target_link_libraries(horario_private INTERFACE fmt::fmt-header-only nlohmann_json::nlohmann_json)

horario_sources(sources src)
add_library(horario_model STATIC ${sources})
horario_unity_by_folder(horario_model src)
include(Catalogues)
horario_catalogues(catalogues ${CMAKE_CURRENT_SOURCE_DIR}/translations)
target_sources(horario_model PRIVATE ${catalogues})
add_library(horario::model ALIAS horario_model)
set_target_properties(horario_model PROPERTIES EXPORT_NAME model)
# It may go into a shared library. Nobody replaces its functions there, so they can be inlined as in a program.
set_target_properties(horario_model PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(horario_model PRIVATE $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
target_include_directories(horario_model PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(horario_model
  PUBLIC horario::engine
  PRIVATE $<BUILD_INTERFACE:horario_fmt> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> horario::model_libraries)
target_include_directories(horario_model PRIVATE src)
target_include_directories(horario_model SYSTEM PRIVATE ${RapidJSON_INCLUDE_DIR})
# Each of these compiles a library, fmt or the engine, for all the others.
set_source_files_properties(src/base/fmt_once.cpp src/search/run.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(src/base/fmt_once.cpp PROPERTIES COMPILE_OPTIONS "${horario_warm}")

# Every unit parses the same headers and compiles the same containers again, so folders share units.
# The `warm` and `cold` ones spend their time in other units and in libraries, and are optimised less.
function(share_unit name heat)
  list(TRANSFORM ARGN REPLACE "(.+)" "src/\\1/*.cpp" OUTPUT_VARIABLE patterns)
  file(GLOB members ${patterns})
  set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${name})
  # A source with options of its own is left out of a unity build, so in one the option goes to the unit.
  if(CMAKE_UNITY_BUILD)
    set(members ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/horario_model.dir/Unity/unity_${name}_cxx.cxx)
  endif()
  set_source_files_properties(${members} PROPERTIES COMPILE_OPTIONS "${horario_${heat}}")
endfunction()

share_unit(solver hot instance constraints constraints/* search compile)
share_unit(api warm base tasks api edit write/files write/json write/tables write/itc write/fet)
share_unit(read warm read/*)
share_unit(write cold explain lp flatzinc write/page write/reports write/weeks write/workbook)

if(HORARIO_INSTALL)
  install(FILES ${PROJECT_SOURCE_DIR}/cmake/ModelLibraries.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/horario
          COMPONENT library)
endif()
