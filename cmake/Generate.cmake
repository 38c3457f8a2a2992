# Has the command write its man page and completions whenever it is linked, and installs them.
function(horario_generate what name folder)
  set(file ${CMAKE_CURRENT_BINARY_DIR}/generated/${name})
  add_custom_command(TARGET horario POST_BUILD COMMAND horario --generate ${what} > ${file} VERBATIM)
  install(FILES ${file} DESTINATION ${folder} COMPONENT command)
endfunction()

file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/generated)
horario_generate(man horario.1 ${CMAKE_INSTALL_MANDIR}/man1)
horario_generate(bash horario ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
horario_generate(zsh _horario ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
horario_generate(fish horario.fish ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
