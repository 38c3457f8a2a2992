# Abseil's time zones. Debian's CMake package of Abseil names only the shared libraries, but here the archives
# come first: they cost nothing at start-up, and the tarball needs them.
find_path(AbseilTime_INCLUDE_DIR absl/time/time.h)
set(AbseilTime_LIBRARIES)
# Each comes before those that it calls. Not every version of Abseil has them all.
foreach(abseil_name time time_zone civil_time strings strings_internal string_view int128 base spinlock_wait
                    throw_delegate raw_logging_internal log_severity)
  find_library(AbseilTime_${abseil_name}_LIBRARY NAMES libabsl_${abseil_name}.a absl_${abseil_name})
  if(AbseilTime_${abseil_name}_LIBRARY)
    list(APPEND AbseilTime_LIBRARIES ${AbseilTime_${abseil_name}_LIBRARY})
  endif()
endforeach()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(AbseilTime
  REQUIRED_VARS AbseilTime_time_LIBRARY AbseilTime_time_zone_LIBRARY AbseilTime_INCLUDE_DIR)

if(AbseilTime_FOUND AND NOT TARGET AbseilTime::AbseilTime)
  add_library(AbseilTime::AbseilTime INTERFACE IMPORTED)
  target_include_directories(AbseilTime::AbseilTime INTERFACE ${AbseilTime_INCLUDE_DIR})
  target_link_libraries(AbseilTime::AbseilTime INTERFACE ${AbseilTime_LIBRARIES})
endif()
