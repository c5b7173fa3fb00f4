include(GNUInstallDirs)

# The programs find their modules and plugins from their own place, so an installation can be moved. That is
# why this folder does not follow CMAKE_INSTALL_LIBDIR.
set(module_folder lib/shoebox)
if(CMAKE_INSTALL_BINDIR MATCHES "/")
    message(FATAL_ERROR "CMAKE_INSTALL_BINDIR must lie right below the prefix, since the programs look in "
        "../${module_folder} for their modules.")
endif()

install(TARGETS shoebox shoebox-cli)
install(TARGETS shoebox-audio LIBRARY DESTINATION ${module_folder})

add_subdirectory(plugins)

if(UNIX)
    foreach(program shoebox shoebox-cli)
        configure_file(man/${program}.1.in ${program}.1 @ONLY)
        install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
        install(FILES completion/${program}.bash RENAME ${program}
            DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
        install(FILES completion/${program}.zsh RENAME _${program}
            DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
        install(FILES completion/${program}.fish DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
    endforeach()
endif()

if(UNIX AND NOT APPLE)
    install(FILES desktop/shoebox.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES desktop/invalid.shoebox.Shoebox.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES desktop/shoebox.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/shoebox.svg
        DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
endif()

set(doc_folder ${CMAKE_INSTALL_DATADIR}/doc/shoebox)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE debian/copyright DESTINATION ${doc_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc_folder})

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_subdirectory(debian)
endif()
