target_sources(shoebox_commodore PRIVATE
    crt.cpp
    crt_hardware.cpp
    crt_image.cpp
    crt_rom.cpp
    offer.cpp
    ram_programs.cpp
    snapshot.cpp
    snapshot_screen.cpp
)
