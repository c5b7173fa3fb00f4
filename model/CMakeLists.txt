find_package(PNG REQUIRED)

shoebox_add_library(shoebox_model
    edit/addition.cpp
    edit/cargo.cpp
    edit/conversion.cpp
    edit/edits.cpp
    files/batch.cpp
    files/contents.cpp
    files/entry_index.cpp
    files/extraction.cpp
    files/extraction_plan.cpp
    files/host_file.cpp
    files/host_names.cpp
    files/image.cpp
    files/locator.cpp
    files/storage.cpp
    inspect/comparison.cpp
    inspect/finder.cpp
    inspect/previews.cpp
    inspect/raster.cpp
    startup.cpp
)
target_compile_definitions(shoebox_model PRIVATE SHOEBOX_VERSION="${PROJECT_VERSION}")
target_link_libraries(shoebox_model PUBLIC shoebox_formats PRIVATE PNG::PNG)
