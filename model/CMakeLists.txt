find_package(PNG REQUIRED)
find_package(SQLite3 REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

shoebox_add_library(shoebox_model
    catalog/database.cpp
    catalog/record.cpp
    catalog/scan.cpp
    catalog/search.cpp
    catalog/store.cpp
    edit/addition.cpp
    edit/cargo.cpp
    edit/conversion.cpp
    edit/edits.cpp
    edit/properties.cpp
    files/batch.cpp
    files/contents.cpp
    files/entry_index.cpp
    files/extraction.cpp
    files/extraction_plan.cpp
    files/host_file.cpp
    files/host_names.cpp
    files/image.cpp
    files/locator.cpp
    files/safe_writing.cpp
    files/storage.cpp
    inspect/comparison.cpp
    inspect/descriptions.cpp
    inspect/export.cpp
    inspect/finder.cpp
    inspect/previews.cpp
    inspect/raster.cpp
    language.cpp
    startup.cpp
)
shoebox_embed_translations(shoebox_model)
target_compile_definitions(shoebox_model PRIVATE SHOEBOX_VERSION="${PROJECT_VERSION}")
target_link_libraries(shoebox_model PUBLIC shoebox_formats PRIVATE PNG::PNG SQLite::SQLite3)
target_include_directories(shoebox_model SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})

# What only the window needs.
shoebox_add_library(shoebox_session
    session/document.cpp
    session/draft_keeper.cpp
    session/drafts.cpp
    session/emulator.cpp
    session/item_bytes.cpp
    session/job.cpp
    session/row_matching.cpp
    session/tree_item.cpp
    session/tree_loader.cpp
    session/tree_model.cpp
    session/tree_rows.cpp
    session/workspace.cpp
)
set_target_properties(shoebox_session PROPERTIES AUTOMOC ON)
target_link_libraries(shoebox_session PUBLIC shoebox_model)
