shoebox_add_test(core)
