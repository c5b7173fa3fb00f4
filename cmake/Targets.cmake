# Flags for all targets, and the functions that declare them.

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # One setting for libraries and programs alike, or they could not share a precompiled header.
    add_compile_options(-fPIC)
    # Designated initializers leave fields at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow=local -Wno-missing-field-initializers)
    # When optimising, GCC reports the value of an empty std::optional that is only compared (its bug 80635).
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    add_compile_options($<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-unknown-warning-option>)
endif()
add_compile_definitions(QT_STATICPLUGIN QT_NO_FOREACH QT_NO_CAST_TO_ASCII)

# Only headers from outside the project, so that no edit rebuilds everything.
set(SHOEBOX_CORE_HEADERS
    <QCoreApplication> <QDateTime> <QIODevice> <QString> <QStringList> <QVariantMap> <QtPlugin>
    <algorithm> <array> <functional> <map> <memory> <mutex> <optional> <set> <span> <variant> <vector>
    <tl/expected.hpp>
)

# A static library over Qt Core and formats/core.
function(shoebox_add_library name)
    add_library(${name} STATIC ${ARGN})
    target_link_libraries(${name} PUBLIC shoebox_core)
    target_precompile_headers(${name} REUSE_FROM shoebox_core)
endfunction()

# A built-in family of formats, as the library shoebox_<family>. Its plugin.cpp holds the plugin class.
function(shoebox_add_family family)
    shoebox_add_library(shoebox_${family} plugin.cpp ${ARGN})
    qt_generate_moc(plugin.cpp ${CMAKE_CURRENT_BINARY_DIR}/plugin.moc TARGET shoebox_${family})
    target_sources(shoebox_${family} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/plugin.moc)
    target_include_directories(shoebox_${family} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
endfunction()

# In a unity build, the sources of each folder compile as one unit. So names in anonymous namespaces must be
# distinct within a folder.
function(shoebox_unite_by_folder directory)
    get_property(targets DIRECTORY ${directory} PROPERTY BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
        get_target_property(sources ${target} SOURCES)
        list(FILTER sources INCLUDE REGEX "\\.cpp$")
        foreach(source IN LISTS sources)
            cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${directory})
            cmake_path(GET source PARENT_PATH folder)
            cmake_path(GET folder FILENAME group)
            set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
    get_property(children DIRECTORY ${directory} PROPERTY SUBDIRECTORIES)
    foreach(child IN LISTS children)
        shoebox_unite_by_folder(${child})
    endforeach()
endfunction()
