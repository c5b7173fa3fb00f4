shoebox_add_family(archive)
