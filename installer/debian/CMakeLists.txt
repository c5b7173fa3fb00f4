# The target 'package' makes two Debian packages: shoebox, and shoebox-dev for building plugins.

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_NAME shoebox)
set(CPACK_PACKAGE_CONTACT "Shoebox maintainers <maintainers@shoebox.invalid>"
    CACHE STRING "The maintainer that the packages name")
# Each package's description starts with its own summary.
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/Policy.cmake)

set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_SOURCE shoebox)

set(CPACK_DEBIAN_RUNTIME_PACKAGE_NAME shoebox)
set(CPACK_DEBIAN_RUNTIME_PACKAGE_SECTION otherosfs)
# dpkg-shlibdeps reads the modules as well as the programs. Qt's X11 and sound plugins come in the packages of
# the libraries that load them.
set(CPACK_DEBIAN_RUNTIME_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_RUNTIME_PACKAGE_RECOMMENDS "qt6-translations-l10n, shared-mime-info, desktop-file-utils")
set(CPACK_DEBIAN_RUNTIME_DESCRIPTION
"manager for retro disk, tape and archive images
Shoebox opens and edits the disks, tapes and archives of Commodore and Amstrad
CPC computers, FreeArc archives, and the ZIPs they travel in. Drag files out
and in, edit sectors, make blank disks and tapes, repair and compare disks,
and search a whole collection.

This package has the window, shoebox, and the command line, shoebox-cli.")

set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_NAME shoebox-dev)
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_DEVELOPMENT_PACKAGE_DEPENDS "shoebox (= ${PROJECT_VERSION}), qt6-base-dev, libexpected-dev")
set(CPACK_DEBIAN_DEVELOPMENT_DESCRIPTION
"manager for retro disk, tape and archive images - plugin interface
Plugins add formats and viewers to Shoebox.

This package has the headers, the library and the CMake package to build
them with, and an example.")

include(CPack)
