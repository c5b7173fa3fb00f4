add_library(freearc_test_kit OBJECT kit.cpp)
target_link_libraries(freearc_test_kit PRIVATE shoebox_test_support)
target_precompile_headers(freearc_test_kit REUSE_FROM shoebox_test_support)
target_compile_options(freearc_test_kit PRIVATE ${SHOEBOX_TEST_FLAGS})

foreach(topic IN ITEMS codecs archive damage)
    shoebox_add_test(freearc_${topic} LIBRARIES freearc_test_kit)
endforeach()
