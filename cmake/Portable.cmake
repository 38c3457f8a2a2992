# The tarball's commands: the objects and libraries of each, linked again with nothing left to load.
set(packaging ${PROJECT_SOURCE_DIR}/packaging)
set(xlsxwriter ${PROJECT_BINARY_DIR}/xlsxwriter/xlsxwriter.o)
add_custom_command(OUTPUT ${xlsxwriter}
  COMMAND ${packaging}/xlsxwriter.sh ${xlsxwriter}
  DEPENDS ${packaging}/xlsxwriter.sh ${packaging}/xlsxwriter_lookup.c ${Spreadsheets_xlsxwriter_INCLUDE_DIR}/xlsxwriter.h
  COMMENT "Fetching and compiling libxlsxwriter" VERBATIM)

add_executable(horario_portable EXCLUDE_FROM_ALL $<TARGET_OBJECTS:horario> ${xlsxwriter} ${packaging}/time_zones.cpp)
add_dependencies(horario_portable horario)
set_target_properties(horario_portable PROPERTIES UNITY_BUILD OFF)
target_include_directories(horario_portable PRIVATE .)
target_link_libraries(horario_portable PRIVATE $<TARGET_PROPERTY:horario,LINK_LIBRARIES>)
target_link_options(horario_portable PRIVATE -static-pie -s LINKER:--gc-sections,--wrap=dlopen,--wrap=dlsym)

add_executable(fzn-horario_portable EXCLUDE_FROM_ALL $<TARGET_OBJECTS:fzn-horario>)
add_dependencies(fzn-horario_portable fzn-horario)
target_link_libraries(fzn-horario_portable PRIVATE $<TARGET_PROPERTY:fzn-horario,LINK_LIBRARIES>)
target_link_options(fzn-horario_portable PRIVATE -static-pie -s LINKER:--gc-sections)
