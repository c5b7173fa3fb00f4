shoebox_add_test(tap SOURCES tape_support.cpp)
shoebox_add_test(tap_edit SOURCES tape_support.cpp)
