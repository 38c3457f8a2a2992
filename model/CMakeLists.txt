list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(fmt 8 REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(utf8proc REQUIRED)
find_package(Spreadsheets REQUIRED)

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
add_library(horario::model ALIAS horario_model)
set_target_properties(horario_model PROPERTIES EXPORT_NAME model)
target_include_directories(horario_model PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(horario_model
  PUBLIC horario::engine
  PRIVATE $<BUILD_INTERFACE:horario_fmt> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> utf8proc::utf8proc
          Spreadsheets::Spreadsheets)
target_include_directories(horario_model PRIVATE src)
set_source_files_properties(src/base/fmt_once.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
