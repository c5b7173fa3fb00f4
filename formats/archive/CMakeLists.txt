shoebox_add_family(archive
    facts.cpp
    gzip_header.cpp
    joined_device.cpp
    lha.cpp
    lzma_streams.cpp
    names.cpp
    packing.cpp
    seven_zip.cpp
    seven_zip_blocks.cpp
    seven_zip_composer.cpp
    seven_zip_members.cpp
    seven_zip_parser.cpp
    seven_zip_writer.cpp
    streams.cpp
    survey.cpp
    tar.cpp
    tar_records.cpp
    wrapper.cpp
    zip.cpp
    zip_directory.cpp
    zip_records.cpp
    zip_writer.cpp
)

find_package(ZLIB REQUIRED)
find_package(LibLZMA 5.4 REQUIRED)
pkg_check_modules(LHASA REQUIRED IMPORTED_TARGET liblhasa)
target_link_libraries(shoebox_archive PRIVATE ZLIB::ZLIB LibLZMA::LibLZMA PkgConfig::LHASA)

find_package(KF6Archive QUIET)
if(KF6Archive_FOUND)
    message(STATUS "Archives: KArchive ${KF6Archive_VERSION}")
    target_sources(shoebox_archive PRIVATE back_end_karchive.cpp)
    target_link_libraries(shoebox_archive PRIVATE KF6::Archive)
else()
    find_package(LibArchive 3.6 REQUIRED)
    message(STATUS "Archives: libarchive ${LibArchive_VERSION}, since KArchive for Qt 6 was not found")
    target_sources(shoebox_archive PRIVATE back_end_libarchive.cpp)
    target_link_libraries(shoebox_archive PRIVATE LibArchive::LibArchive)
endif()
