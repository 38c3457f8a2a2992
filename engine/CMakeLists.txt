find_package(Boost 1.74 CONFIG REQUIRED)
find_package(Threads REQUIRED)

add_library(horario_engine INTERFACE)
add_library(horario::engine ALIAS horario_engine)
set_target_properties(horario_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(horario_engine INTERFACE cxx_std_20)
target_include_directories(horario_engine INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(horario_engine INTERFACE Boost::headers Threads::Threads)
