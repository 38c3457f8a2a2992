# Sets `out` to a generated source that holds each .po file of `folder`, so that the command needs no other file.
function(horario_catalogues out folder)
  file(GLOB files CONFIGURE_DEPENDS ${folder}/*.po)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  set(entries "")
  foreach(path IN LISTS files)
    cmake_path(GET path STEM code)
    file(READ ${path} po)
    string(APPEND entries "{\"${code}\", R\"catalogue(${po})catalogue\"sv},\n")
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/catalogue_files.cpp)
  file(CONFIGURE OUTPUT ${source} @ONLY CONTENT [[
#include "base/catalogue.hpp"

std::vector<horario::detail::CatalogueFile> horario::detail::catalogue_files() {
  using namespace std::string_view_literals;
  return {@entries@};
}
]])
  set(${out} ${source} PARENT_SCOPE)
endfunction()
