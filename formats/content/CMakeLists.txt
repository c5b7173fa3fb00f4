shoebox_add_family(content)
