# These try an installation with Linux's tools, and build against it, which instrumented code does not allow.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR "${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" MATCHES "-fsanitize=")
    return()
endif()

shoebox_add_test(mime)

# The test "plugin" builds the example as its users would. This is for the compiler's warnings and clang-tidy.
set(example ${PROJECT_SOURCE_DIR}/examples/scl/scl.cpp)
add_library(example_scl OBJECT ${example} ${CMAKE_CURRENT_BINARY_DIR}/scl.moc)
qt_generate_moc(${example} ${CMAKE_CURRENT_BINARY_DIR}/scl.moc TARGET example_scl)
target_include_directories(example_scl PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(example_scl PRIVATE shoebox_core)
add_dependencies(tests example_scl)

set(prefix "${PROJECT_BINARY_DIR}/test installation")
add_test(NAME install COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DPREFIX=${prefix}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/Install.cmake)
set_tests_properties(install PROPERTIES FIXTURES_SETUP installation)
add_dependencies(tests shoebox shoebox-cli)

# add_installation_test(<name> [<launcher>]) runs <name>_test.py.
function(add_installation_test name)
    add_test(NAME ${name} COMMAND ${ARGN} python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
    set_tests_properties(${name} PROPERTIES
        FIXTURES_REQUIRED installation
        ENVIRONMENT "SHOEBOX_PREFIX=${prefix};CXX=${CMAKE_CXX_COMPILER};LC_ALL=C.UTF-8;LANGUAGE=en")
endfunction()

add_installation_test(installation)
add_installation_test(help)
add_installation_test(plugin)
add_installation_test(double_click ${PROJECT_SOURCE_DIR}/tests/desktop/with-desktop)
set_tests_properties(double_click PROPERTIES RESOURCE_LOCK desktop)
