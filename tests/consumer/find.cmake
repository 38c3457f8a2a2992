find_package(horario 0.1 REQUIRED)
target_link_libraries(app PRIVATE horario::engine)
