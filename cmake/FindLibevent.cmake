# libevent's HTTP server. The archives come first: they cost nothing at start-up.
find_path(Libevent_INCLUDE_DIR event2/http.h)
find_library(Libevent_EXTRA_LIBRARY NAMES libevent_extra.a event_extra)
find_library(Libevent_CORE_LIBRARY NAMES libevent_core.a event_core)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Libevent
  REQUIRED_VARS Libevent_EXTRA_LIBRARY Libevent_CORE_LIBRARY Libevent_INCLUDE_DIR)

if(Libevent_FOUND AND NOT TARGET Libevent::http)
  add_library(Libevent::http INTERFACE IMPORTED)
  target_include_directories(Libevent::http INTERFACE ${Libevent_INCLUDE_DIR})
  target_link_libraries(Libevent::http INTERFACE ${Libevent_EXTRA_LIBRARY} ${Libevent_CORE_LIBRARY})
endif()
