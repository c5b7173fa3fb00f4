# The catalogs, and the target update-translations, which brings them in line with the source.

find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB SHOEBOX_CATALOGS CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*.ts)

function(shoebox_embed_translations target)
    foreach(catalog IN LISTS SHOEBOX_CATALOGS)
        cmake_path(GET catalog STEM name)
        list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
        add_custom_command(OUTPUT ${name}.qm COMMAND Qt6::lrelease -silent ${catalog} -qm ${name}.qm DEPENDS ${catalog})
    endforeach()
    # Uncompressed, so that Qt reads them where they lie.
    qt_add_resources(${target} translations
        PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} OPTIONS --no-compress FILES ${compiled})
endfunction()

# Without places, so that a catalog changes only when a message does. Without -I, lupdate misses the namespaces.
set(SHOEBOX_LUPDATE_OPTIONS -silent -locations none -no-obsolete -I . app model formats)
add_custom_target(update-translations
    COMMAND Qt6::lupdate ${SHOEBOX_LUPDATE_OPTIONS} -ts ${SHOEBOX_CATALOGS} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
