# The libraries that read and write .xlsx, as the one target Spreadsheets::Spreadsheets.
# Archives come first: they cost nothing at start-up. libxlsxwriter has none, and is loaded when it is needed.
find_path(Spreadsheets_expat_INCLUDE_DIR expat.h)
find_path(Spreadsheets_minizip_INCLUDE_DIR minizip/unzip.h)
find_path(Spreadsheets_xlsxwriter_INCLUDE_DIR xlsxwriter.h)
set(Spreadsheets_REQUIRED Spreadsheets_expat_INCLUDE_DIR Spreadsheets_minizip_INCLUDE_DIR
                          Spreadsheets_xlsxwriter_INCLUDE_DIR)
set(Spreadsheets_LIBRARIES)
foreach(spreadsheets_name minizip expat z)
  find_library(Spreadsheets_${spreadsheets_name}_LIBRARY NAMES lib${spreadsheets_name}.a ${spreadsheets_name})
  list(APPEND Spreadsheets_REQUIRED Spreadsheets_${spreadsheets_name}_LIBRARY)
  list(APPEND Spreadsheets_LIBRARIES ${Spreadsheets_${spreadsheets_name}_LIBRARY})
endforeach()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Spreadsheets REQUIRED_VARS ${Spreadsheets_REQUIRED})

if(Spreadsheets_FOUND AND NOT TARGET Spreadsheets::Spreadsheets)
  add_library(Spreadsheets::Spreadsheets INTERFACE IMPORTED)
  target_include_directories(Spreadsheets::Spreadsheets INTERFACE ${Spreadsheets_expat_INCLUDE_DIR}
    ${Spreadsheets_minizip_INCLUDE_DIR} ${Spreadsheets_xlsxwriter_INCLUDE_DIR})
  target_link_libraries(Spreadsheets::Spreadsheets INTERFACE ${Spreadsheets_LIBRARIES} ${CMAKE_DL_LIBS})
endif()
