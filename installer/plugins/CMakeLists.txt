# What plugins are built with: headers, the core library, and the package for find_package(Shoebox).

include(CMakePackageConfigHelpers)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Development)
set(include_folder ${CMAKE_INSTALL_INCLUDEDIR}/shoebox)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Shoebox)

# Each of these is a promise, so the registry and what only the programs use stay out.
set(headers
    blob byte_reader byte_writer charset container file finding format ids limits listing path_archive path_tree
    plugin preview progress property result screen sectors spool text viewer
)
list(TRANSFORM headers REPLACE ".+" "${PROJECT_SOURCE_DIR}/formats/core/\\0.h")
install(FILES ${headers} DESTINATION ${include_folder}/formats/core)

set_target_properties(shoebox_core PROPERTIES EXPORT_NAME Core)
install(TARGETS shoebox_core EXPORT ShoeboxTargets INCLUDES DESTINATION ${include_folder})
install(EXPORT ShoeboxTargets NAMESPACE Shoebox:: DESTINATION ${package_folder})

configure_file(ShoeboxConfig.cmake.in ShoeboxConfig.cmake @ONLY)
write_basic_package_version_file(ShoeboxConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ShoeboxConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/ShoeboxConfigVersion.cmake
    DESTINATION ${package_folder})

install(DIRECTORY ${PROJECT_SOURCE_DIR}/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/shoebox)
