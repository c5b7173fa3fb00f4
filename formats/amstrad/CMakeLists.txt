shoebox_add_family(amstrad
    amsdos.cpp
    cpc_file.cpp
    disc_formats.cpp
    machine.cpp
    content/basic.cpp
    content/content.cpp
    content/exporters.cpp
    content/screen_viewer.cpp
    content/text_viewers.cpp
    content/z80_viewer.cpp
    cpm/catalogue.cpp
    cpm/directory_entry.cpp
    cpm/disc_container.cpp
    cpm/editor.cpp
    cpm/file_name.cpp
    cpm/health.cpp
    cpm/layout.cpp
    cpm/sector_map.cpp
    cpm/transfer.cpp
    cpm/undelete.cpp
    cpm/volume.cpp
    disc/disc.cpp
    disc/dsk_image.cpp
    disc/dsk_writer.cpp
    disc/losses.cpp
    disc/other_arcs.cpp
    disc/run_length.cpp
    disc/sector_properties.cpp
    disc/xexor_image.cpp
    disc/xexor_writer.cpp
    tape/cdt.cpp
    tape/record.cpp
    tape/tape.cpp
    tape/tape_editor.cpp
    tape/tape_transfer.cpp
    tape/tzx.cpp
)

find_path(Z80EX_INCLUDE_DIR z80ex/z80ex_dasm.h REQUIRED)
find_library(Z80EX_DASM_LIBRARY z80ex_dasm REQUIRED)
target_include_directories(shoebox_amstrad SYSTEM PRIVATE ${Z80EX_INCLUDE_DIR})
target_link_libraries(shoebox_amstrad PRIVATE ${Z80EX_DASM_LIBRARY})
