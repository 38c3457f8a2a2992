find_package(benchmark REQUIRED)

add_subdirectory(peers)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(horario_bench ${sources})
target_compile_definitions(horario_bench PRIVATE HORARIO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(horario_bench PRIVATE horario::model horario_peers horario_private benchmark::benchmark)
