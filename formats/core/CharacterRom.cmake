# Embeds the character ROM of Open ROMs, if the system has it. Without it, listings are drawn with Unicode glyphs.

find_file(SHOEBOX_CHARACTER_ROM chargen
    PATHS /usr/share /usr/local/share ${CMAKE_PREFIX_PATH}
    PATH_SUFFIXES open-roms/C64 share/open-roms/C64
    NO_DEFAULT_PATH
    DOC "A C64 character ROM of 4096 bytes")

set(rom_size 0)
set(rom_bytes "")
if(SHOEBOX_CHARACTER_ROM AND EXISTS "${SHOEBOX_CHARACTER_ROM}")
    file(SIZE "${SHOEBOX_CHARACTER_ROM}" rom_size)
endif()
if(rom_size EQUAL 4096)
    file(READ "${SHOEBOX_CHARACTER_ROM}" rom_hex HEX)
    string(REGEX REPLACE "(..)" "0x\\1," rom_bytes "${rom_hex}")
else()
    set(rom_size 0)
    message(STATUS "No character ROM found (package open-roms): listings use Unicode glyphs")
endif()

file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/character_rom.inc CONTENT
    "constexpr std::array<quint8, @rom_size@> embeddedRom{@rom_bytes@};\n" @ONLY)
target_include_directories(shoebox_core PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
