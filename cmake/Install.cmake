# Install rules, the CMake package and the .deb.
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/horario)

# Each part has its own export file, so that the engine can be found without the model's libraries.
foreach(part engine model)
  if(TARGET horario_${part})
    install(TARGETS horario_${part} EXPORT horario-${part} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(EXPORT horario-${part} NAMESPACE horario:: DESTINATION ${package_dir} FILE ${part}.cmake)
    install(DIRECTORY ${part}/include/ TYPE INCLUDE)
  endif()
endforeach()
if(TARGET horario)
  install(TARGETS horario)
  install(DIRECTORY datasets DESTINATION ${CMAKE_INSTALL_DATADIR}/horario)
endif()

write_basic_package_version_file(horario-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/horario-config.cmake cmake/Findutf8proc.cmake cmake/FindSpreadsheets.cmake
              ${PROJECT_BINARY_DIR}/horario-config-version.cmake DESTINATION ${package_dir})
install(FILES LICENSE TYPE DOC RENAME copyright)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The Horario authors")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION education)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libxlsxwriter4) # Loaded on demand, so dpkg-shlibdeps cannot see it.
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev, libutf8proc-dev, libexpat1-dev, libminizip-dev, libxlsxwriter-dev, zlib1g-dev")
  include(CPack)
endif()
