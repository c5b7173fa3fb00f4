add_library(amstrad_test_helpers STATIC helpers.cpp)
target_link_libraries(amstrad_test_helpers PUBLIC shoebox_test_support)
target_precompile_headers(amstrad_test_helpers REUSE_FROM shoebox_test_support)
target_compile_options(amstrad_test_helpers PRIVATE ${SHOEBOX_TEST_FLAGS})

foreach(topic disc cpm tape content)
    shoebox_add_test(amstrad_${topic} LIBRARIES amstrad_test_helpers)
endforeach()
