find_package(benchmark REQUIRED)

add_subdirectory(classic)
add_subdirectory(peers)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(horario_bench ${sources})
target_compile_definitions(horario_bench PRIVATE HORARIO_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  HORARIO_CLASSIC_ALONE="$<TARGET_FILE:horario_classic_alone>")
add_dependencies(horario_bench horario_classic_alone)
target_link_libraries(horario_bench PRIVATE horario::model horario_peers horario_private benchmark::benchmark)
