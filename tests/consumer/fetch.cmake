include(FetchContent)
FetchContent_Declare(horario GIT_REPOSITORY ${HORARIO_URL} GIT_TAG main)
FetchContent_MakeAvailable(horario)
target_link_libraries(app PRIVATE horario::engine)
