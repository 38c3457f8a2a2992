# Install rules and the CMake package. The components `command` and `library` are each a .deb.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/horario)

# Each part has its own export file, so that the engine can be found without the model's libraries.
foreach(part engine model)
  if(TARGET horario_${part})
    install(TARGETS horario_${part} EXPORT horario-${part} COMPONENT library
            INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(EXPORT horario-${part} NAMESPACE horario:: DESTINATION ${package_dir} FILE ${part}.cmake
            COMPONENT library)
    install(DIRECTORY ${part}/include/ TYPE INCLUDE COMPONENT library)
  endif()
endforeach()
if(TARGET horario)
  install(TARGETS horario COMPONENT command)
  install(DIRECTORY datasets DESTINATION ${CMAKE_INSTALL_DATADIR}/horario COMPONENT command)
  install(DIRECTORY docs TYPE DOC COMPONENT command)
  # The pages link to ../datasets.
  file(RELATIVE_PATH datasets ${CMAKE_INSTALL_FULL_DOCDIR} ${CMAKE_INSTALL_FULL_DATADIR}/horario/datasets)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/links)
  file(CREATE_LINK ${datasets} ${PROJECT_BINARY_DIR}/links/datasets SYMBOLIC)
  install(DIRECTORY ${PROJECT_BINARY_DIR}/links/ TYPE DOC COMPONENT command)
endif()

write_basic_package_version_file(horario-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/horario-config.cmake cmake/Findutf8proc.cmake cmake/FindSpreadsheets.cmake
              cmake/FindAbseilTime.cmake ${PROJECT_BINARY_DIR}/horario-config-version.cmake
        DESTINATION ${package_dir} COMPONENT library)
install(FILES LICENSE TYPE DOC RENAME copyright COMPONENT command)
