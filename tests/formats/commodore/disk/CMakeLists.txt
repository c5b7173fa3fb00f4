shoebox_add_test(cbm_dos SOURCES disk_support.cpp)
shoebox_add_test(cbm_repair SOURCES disk_support.cpp)
shoebox_add_test(cbm_images SOURCES disk_support.cpp)
