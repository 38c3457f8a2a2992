# The puzzles and Horario's models of them, which need only the engine. ../peers builds Gecode's.
add_library(horario_classic STATIC check.cpp horario_run.cpp instances.cpp)
target_link_libraries(horario_classic PUBLIC horario::engine)

add_executable(horario_classic_alone alone.cpp)
target_link_libraries(horario_classic_alone PRIVATE horario_classic)
