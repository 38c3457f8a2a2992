# find_package(horario) gives horario::engine, which needs only Boost's headers.
# find_package(horario COMPONENTS model) adds horario::model.
include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74 CONFIG)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/engine.cmake)
set(horario_engine_FOUND TRUE)

if("model" IN_LIST horario_FIND_COMPONENTS AND EXISTS ${CMAKE_CURRENT_LIST_DIR}/model.cmake)
  list(PREPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
  find_package(utf8proc QUIET)
  find_package(AbseilTime QUIET)
  find_package(Spreadsheets QUIET)
  list(POP_FRONT CMAKE_MODULE_PATH)
  if(utf8proc_FOUND AND AbseilTime_FOUND AND Spreadsheets_FOUND)
    include(${CMAKE_CURRENT_LIST_DIR}/ModelLibraries.cmake)
    include(${CMAKE_CURRENT_LIST_DIR}/model.cmake)
    set(horario_model_FOUND TRUE)
  endif()
endif()

foreach(horario_part IN LISTS horario_FIND_COMPONENTS)
  if(horario_FIND_REQUIRED_${horario_part} AND NOT horario_${horario_part}_FOUND)
    set(horario_FOUND FALSE)
    set(horario_NOT_FOUND_MESSAGE "No component '${horario_part}'. The components are engine and model; \
model must have been built with HORARIO_MODEL=ON, and needs utf8proc, Abseil, expat, minizip, zlib and libxlsxwriter.")
  endif()
endforeach()
