# fzn-horario: the engine as a solver for MiniZinc. It uses nothing of the timetabling library.

# The search is compiled here, so this is optimised in full. The tests link it too.
horario_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(horario_flatzinc STATIC ${sources})
set_target_properties(horario_flatzinc PROPERTIES UNITY_BUILD_BATCH_SIZE 0) # One unit parses the engine once.
target_include_directories(horario_flatzinc PUBLIC .)
target_link_libraries(horario_flatzinc PUBLIC horario::engine)

add_executable(fzn-horario main.cpp ../interrupt.cpp)
target_include_directories(fzn-horario PRIVATE ..)
target_compile_definitions(fzn-horario PRIVATE HORARIO_VERSION="${PROJECT_VERSION}")
target_compile_options(fzn-horario PRIVATE ${horario_cold})
target_link_libraries(fzn-horario PRIVATE horario_flatzinc Boost::program_options)

# The file that tells MiniZinc of the solver. Its paths are absolute, or else start from its own folder.
function(horario_describe_solver file executable library)
  configure_file(horario.msc.in ${file} @ONLY)
endfunction()

set(built_in ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
if(NOT built_in)
  set(built_in ${CMAKE_CURRENT_BINARY_DIR})
endif()
horario_describe_solver(${built_in}/horario.msc ${built_in}/fzn-horario ${CMAKE_CURRENT_SOURCE_DIR}/mznlib)

if(HORARIO_INSTALL)
  set(minizinc ${CMAKE_INSTALL_DATADIR}/minizinc)
  file(RELATIVE_PATH bin ${CMAKE_INSTALL_FULL_DATADIR}/minizinc/solvers ${CMAKE_INSTALL_FULL_BINDIR})
  horario_describe_solver(installed/horario.msc ${bin}/fzn-horario ../horario)
  install(TARGETS fzn-horario COMPONENT command)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/installed/horario.msc DESTINATION ${minizinc}/solvers COMPONENT command)
  install(DIRECTORY mznlib/ DESTINATION ${minizinc}/horario COMPONENT command)
  install(FILES fzn-horario.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT command)
endif()
