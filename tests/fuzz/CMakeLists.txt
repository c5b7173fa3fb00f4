option(SHOEBOX_FUZZER "Build the libFuzzer program with the tests; needs Clang" OFF)

add_library(shoebox_fuzz_drivers OBJECT choices.cpp edit.cpp examine.cpp target.cpp view.cpp)
target_link_libraries(shoebox_fuzz_drivers PUBLIC shoebox_test_support)
set_target_properties(shoebox_fuzz_drivers PROPERTIES UNITY_BUILD ON)
set(driver_flags ${SHOEBOX_TEST_FLAGS})
if(SHOEBOX_FUZZER)
    # Unlike other tests, they run millions of times.
    list(REMOVE_ITEM driver_flags -O0)
endif()
target_compile_options(shoebox_fuzz_drivers PRIVATE ${driver_flags})

add_library(shoebox_fuzz_targets STATIC
    amstrad_targets.cpp

    archive_targets.cpp

    commodore_disks.cpp
    commodore_tapes.cpp
    commodore_targets.cpp
    ../formats/commodore/disk/disk_support.cpp

    freearc_targets.cpp
)
target_link_libraries(shoebox_fuzz_targets PUBLIC shoebox_test_support PRIVATE shoebox_fuzz_drivers)
target_link_libraries(shoebox_fuzz_targets PRIVATE freearc_test_kit)
target_precompile_headers(shoebox_fuzz_targets REUSE_FROM shoebox_test_support)
target_compile_options(shoebox_fuzz_targets PRIVATE ${SHOEBOX_TEST_FLAGS})

shoebox_add_test(replay LIBRARIES shoebox_fuzz_targets)

if(SHOEBOX_FUZZER)
    add_executable(shoebox-fuzz fuzzer.cpp)
    target_link_libraries(shoebox-fuzz PRIVATE shoebox_fuzz_targets)
    target_precompile_headers(shoebox-fuzz REUSE_FROM shoebox_test_support)
    target_compile_options(shoebox-fuzz PRIVATE ${SHOEBOX_TEST_FLAGS})
    target_link_options(shoebox-fuzz PRIVATE -fsanitize=fuzzer)
    set_target_properties(shoebox-fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
    add_dependencies(tests shoebox-fuzz)
endif()
