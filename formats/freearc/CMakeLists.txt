shoebox_add_family(freearc)
