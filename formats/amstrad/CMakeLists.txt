shoebox_add_family(amstrad)
