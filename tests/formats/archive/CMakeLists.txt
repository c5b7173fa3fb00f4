shoebox_add_test(archive)
shoebox_add_test(compression)
shoebox_add_test(zip)
