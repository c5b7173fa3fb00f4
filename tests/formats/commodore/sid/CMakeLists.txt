shoebox_add_test(sid)
