target_sources(shoebox_commodore PRIVATE
    engines.cpp
    log_format.cpp
    log_sound.cpp
    log_viewers.cpp
    offer.cpp
    sid_log.cpp
    tune_viewer.cpp
)

# The two SID libraries define classes of the same names, so they cannot be linked into one program, and loading
# them would slow every start. Each gets a module that is loaded when the first sound is played.
pkg_check_modules(SIDPLAYFP REQUIRED IMPORTED_TARGET libsidplayfp)
find_path(RESID_INCLUDE_DIR sidplay/builders/resid.h REQUIRED)
find_library(RESID_LIBRARY resid-builder REQUIRED)

set(module_folder lib/shoebox/sound)
foreach(engine chip tune)
    set(module shoebox_sid_${engine})
    add_library(${module} MODULE ${engine}_module/${engine}_module.cpp)
    target_include_directories(${module} PRIVATE ${PROJECT_SOURCE_DIR})
    set_target_properties(${module} PROPERTIES
        PREFIX ""
        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${module_folder}
        WINDOWS_EXPORT_ALL_SYMBOLS ON
    )
    add_dependencies(shoebox_commodore ${module})
    install(TARGETS ${module} LIBRARY DESTINATION ${module_folder})
endforeach()
target_include_directories(shoebox_sid_chip SYSTEM PRIVATE ${RESID_INCLUDE_DIR})
target_link_libraries(shoebox_sid_chip PRIVATE ${RESID_LIBRARY})
target_link_libraries(shoebox_sid_tune PRIVATE PkgConfig::SIDPLAYFP)
