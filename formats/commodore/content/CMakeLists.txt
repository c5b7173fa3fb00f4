target_sources(shoebox_commodore PRIVATE
    basic_program.cpp
    basic_tokens.cpp
    basic_viewer.cpp
    bitmap_viewer.cpp
    canvas.cpp
    disassembly_viewer.cpp
    geos_icon_viewer.cpp
    mos6502.cpp
    offer.cpp
    petscii_viewer.cpp
    rel_viewer.cpp
    screen_editor.cpp
    sys_argument.cpp
    text_style.cpp
    tile_viewer.cpp
    viewed_file.cpp
)
