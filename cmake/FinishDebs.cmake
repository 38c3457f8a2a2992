# Run by CPack on the staged files: what Debian asks for, and a plain install does not.
set(root ${CMAKE_CURRENT_LIST_DIR}/..)

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

function(add_changelog doc)
  configure_file(${root}/packaging/changelog ${doc}/changelog.Debian COPYONLY NO_SOURCE_PERMISSIONS)
  run(gzip -9n ${doc}/changelog.Debian)
endfunction()

set(share ${CPACK_TEMPORARY_DIRECTORY}/command/usr/share)
if(EXISTS ${share}/man)
  file(GLOB_RECURSE pages ${share}/man/*.1)
  run(gzip -9n ${pages})
  # Debian's zsh looks for site-functions only under /usr/local.
  file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)
endif()
if(EXISTS ${share}/horario)
  run(${root}/packaging/licences.sh command ${share}/doc/horario)
  add_changelog(${share}/doc/horario)
  file(WRITE ${share}/lintian/overrides/horario "# Loading them would take longer than a solve.\nembedded-library *\n")
endif()

set(doc ${CPACK_TEMPORARY_DIRECTORY}/library/usr/share/doc/libhorario-dev)
configure_file(${root}/LICENSE ${doc}/copyright COPYONLY NO_SOURCE_PERMISSIONS)
add_changelog(${doc})
if(EXISTS ${CPACK_TEMPORARY_DIRECTORY}/library/usr/include/horario/model.hpp)
  run(${root}/packaging/licences.sh library ${doc})
endif()
