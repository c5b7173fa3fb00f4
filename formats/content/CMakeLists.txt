shoebox_add_family(content
    hex_viewer.cpp
    text_viewer.cpp
)
