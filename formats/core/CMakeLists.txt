add_library(shoebox_core STATIC
    blob.cpp
    charset.cpp
    container.cpp
    english_plurals.cpp
    format.cpp
    large_buffer.cpp
    path_archive.cpp
    path_tree.cpp
    pixel_font.cpp
    plugin_folders.cpp
    progress.cpp
    property.cpp
    registry.cpp
    screen.cpp
    sectors.cpp
    spool.cpp
    text.cpp
    wav.cpp
)
target_include_directories(shoebox_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_compile_features(shoebox_core PUBLIC cxx_std_20)
target_link_libraries(shoebox_core PUBLIC Qt6::Core tl::expected)
target_precompile_headers(shoebox_core PRIVATE ${SHOEBOX_CORE_HEADERS})
include(CharacterRom.cmake)
