# The two Debian packages, horario and libhorario-dev.
set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
# Debian requires an address. The project has none, so this is one that is reserved for examples.
set(CPACK_PACKAGE_CONTACT "Horario <horario@example.org>")
set(CPACK_STRIP_FILES ON)
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/cmake/FinishDebs.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
# The revision makes these newer than horario 0.1.0, which also held the library.
set(CPACK_DEBIAN_PACKAGE_RELEASE 1)

set(CPACK_DEBIAN_COMMAND_PACKAGE_NAME horario)
set(CPACK_DEBIAN_COMMAND_PACKAGE_SECTION education)
set(CPACK_DEBIAN_COMMAND_DESCRIPTION "Horario places course sections in weekly time blocks so that no professor and
no cohort of students is in two places at once. It reads and writes workbooks
and CSV, and publishes web pages and calendars. Its constraint engine is also
a solver for MiniZinc, fzn-horario.")
set(CPACK_DEBIAN_COMMAND_PACKAGE_SUGGESTS "libhorario-dev, minizinc")
if(TARGET horario)
  set(CPACK_DEBIAN_COMMAND_PACKAGE_SHLIBDEPS ON)
  # libxlsxwriter is loaded on demand, so dpkg-shlibdeps cannot see it.
  file(STRINGS ${Spreadsheets_xlsxwriter_INCLUDE_DIR}/xlsxwriter.h soversion REGEX "define LXW_SOVERSION")
  string(REGEX MATCH "[0-9]+" soversion "${soversion}")
  set(CPACK_DEBIAN_COMMAND_PACKAGE_DEPENDS "libxlsxwriter${soversion}, tzdata")
else()
  set(CPACK_COMPONENTS_ALL library)
endif()

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libhorario-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "The C++20 headers of Horario's constraint engine, the static timetabling
library, and the CMake package that finds them.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
    "libboost-dev, libutf8proc-dev, libabsl-dev, libexpat1-dev, libminizip-dev, libxlsxwriter-dev, zlib1g-dev")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_BREAKS "horario (<< 0.1.0-1)")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_REPLACES "horario (<< 0.1.0-1)")

include(CPack)
