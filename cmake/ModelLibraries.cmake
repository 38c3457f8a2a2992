# The libraries that the model calls, as one target, once utf8proc, AbseilTime and Spreadsheets are found.
# A program links their archives, which cost nothing at start-up. Those are seldom position-independent, so a
# shared library links the shared library that lies beside each.
function(horario_add_model_libraries)
  if(TARGET horario::model_libraries)
    return()
  endif()
  add_library(horario::model_libraries INTERFACE IMPORTED)
  foreach(part utf8proc::utf8proc AbseilTime::AbseilTime Spreadsheets::Spreadsheets)
    get_target_property(headers ${part} INTERFACE_INCLUDE_DIRECTORIES)
    target_include_directories(horario::model_libraries INTERFACE ${headers})
  endforeach()

  set(is_program $<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>)
  foreach(library IN LISTS utf8proc_LIBRARY AbseilTime_LIBRARIES Spreadsheets_LIBRARIES)
    string(REGEX REPLACE "\\.a$" ${CMAKE_SHARED_LIBRARY_SUFFIX} shared ${library})
    if(EXISTS ${shared})
      set(library $<IF:${is_program},${library},${shared}>)
    endif()
    target_link_libraries(horario::model_libraries INTERFACE ${library})
  endforeach()
  target_link_libraries(horario::model_libraries INTERFACE ${CMAKE_DL_LIBS})
endfunction()

horario_add_model_libraries()
