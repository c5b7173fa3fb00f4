target_sources(shoebox_commodore PRIVATE
    disk_format.cpp
    dump_format.cpp
    dump_image.cpp
    g64.cpp
    g64_file.cpp
    gcr_track.cpp
    offer.cpp
    x64.cpp
    zipcode.cpp
    zipcode_part.cpp
)
