find_package(Qt6 REQUIRED COMPONENTS Test)
# Qt defines each test's own folders as macros, which would keep tests from sharing a precompiled header.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

set(CMAKE_UNITY_BUILD OFF)

add_library(shoebox_test_support STATIC support/support.cpp)
target_link_libraries(shoebox_test_support PUBLIC shoebox_formats Qt6::Test)
target_precompile_headers(shoebox_test_support PRIVATE ${SHOEBOX_CORE_HEADERS} <QProcess> <QTemporaryDir> <QTest>)
set_source_files_properties(support/support.cpp PROPERTIES
    COMPILE_DEFINITIONS SHOEBOX_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_custom_target(tests)

# shoebox_add_test(<name> [SOURCES ...] [LIBRARIES ...] [LAUNCHER program])
# builds <name>_test.cpp, which includes its own moc file.
function(shoebox_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "LAUNCHER" "SOURCES;LIBRARIES")
    set(target ${name}_test)
    add_executable(${target} ${target}.cpp ${CMAKE_CURRENT_BINARY_DIR}/${target}.moc ${arg_SOURCES})
    qt_generate_moc(${target}.cpp ${CMAKE_CURRENT_BINARY_DIR}/${target}.moc TARGET ${target})
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
    target_link_libraries(${target} PRIVATE shoebox_test_support ${arg_LIBRARIES})
    if(NOT shoebox_gui IN_LIST arg_LIBRARIES)
        target_precompile_headers(${target} REUSE_FROM shoebox_test_support)
    endif()
    # Tests run for moments; optimising them would only lengthen the build.
    target_compile_options(${target} PRIVATE ${SHOEBOX_TEST_FLAGS})
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test-bin)
    add_dependencies(tests ${target})
    add_test(NAME ${name} COMMAND ${arg_LAUNCHER} $<TARGET_FILE:${target}>)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;LC_ALL=C.UTF-8;LANGUAGE=en")
endfunction()

if(NOT MSVC)
    set(SHOEBOX_TEST_FLAGS -O0)
    # Only the product's branches should guide a fuzzer.
    list(APPEND SHOEBOX_TEST_FLAGS $<$<CXX_COMPILER_ID:Clang>:-fno-sanitize=fuzzer-no-link>)
    target_compile_options(shoebox_test_support PRIVATE ${SHOEBOX_TEST_FLAGS})
endif()

add_subdirectory(formats)
add_subdirectory(fuzz)
add_subdirectory(model)
add_subdirectory(app)
add_subdirectory(desktop)
add_subdirectory(installer)
add_subdirectory(benchmarks)
