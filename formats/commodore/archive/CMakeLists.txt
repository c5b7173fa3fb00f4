target_sources(shoebox_commodore PRIVATE
    cpk.cpp
    cvt.cpp
    exporters.cpp
    file_list.cpp
    lynx.cpp
    lynx_reader.cpp
    lynx_writer.cpp
    offer.cpp
    p00.cpp
    prg.cpp
    single_file.cpp
    t64.cpp
    t64_reader.cpp
    t64_writer.cpp
)
