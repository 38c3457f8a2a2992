# The other solvers. One whose library is not found is left out, and peers() says so.
add_library(horario_peers STATIC csp_columns.cpp external.cpp model_files.cpp peer.cpp process.cpp zero_one.cpp)
target_link_libraries(horario_peers PUBLIC horario::model horario_classic PRIVATE horario_private)
target_compile_definitions(horario_peers PRIVATE HORARIO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# Neither Gecode nor CaDiCaL ships a CMake package.
function(horario_peer name header sources)
  string(TOUPPER ${name} upper)
  find_path(${upper}_INCLUDE_DIR ${header})
  if(NOT ${upper}_INCLUDE_DIR)
    return()
  endif()
  foreach(library ${ARGN})
    find_library(${library}_LIBRARY ${library})
    if(NOT ${library}_LIBRARY)
      return()
    endif()
    list(APPEND libraries ${${library}_LIBRARY})
  endforeach()
  target_sources(horario_peers PRIVATE ${sources})
  target_include_directories(horario_peers SYSTEM PRIVATE ${${upper}_INCLUDE_DIR})
  target_link_libraries(horario_peers PRIVATE ${libraries})
  target_compile_definitions(horario_peers PRIVATE HORARIO_HAS_${upper})
endfunction()

horario_peer(gecode gecode/int.hh "gecode.cpp;../classic/gecode_run.cpp"
             gecodeminimodel gecodesearch gecodeint gecodekernel gecodesupport)
horario_peer(cadical cadical.hpp cadical.cpp cadical)
