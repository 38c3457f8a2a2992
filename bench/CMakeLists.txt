find_package(benchmark REQUIRED)

horario_sources(sources .)
add_executable(horario_bench ${sources})
target_compile_definitions(horario_bench PRIVATE HORARIO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(horario_bench PRIVATE horario::model horario_private benchmark::benchmark)

# Gecode ships no CMake package.
find_path(GECODE_INCLUDE_DIR gecode/int.hh REQUIRED)
target_include_directories(horario_bench SYSTEM PRIVATE ${GECODE_INCLUDE_DIR})
foreach(part search int kernel support)
  find_library(GECODE_${part}_LIBRARY gecode${part} REQUIRED)
  target_link_libraries(horario_bench PRIVATE ${GECODE_${part}_LIBRARY})
endforeach()
