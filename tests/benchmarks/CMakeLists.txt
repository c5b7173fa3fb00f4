# The programs that bench.py runs. They are no tests, and nothing else builds them.

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench-bin)
find_package(Qt6 REQUIRED COMPONENTS Widgets)

add_executable(empty-core empty_core.cpp)
target_link_libraries(empty-core PRIVATE Qt6::Core)

add_executable(bare-window bare_window.cpp)
target_link_libraries(bare-window PRIVATE Qt6::Widgets)

add_library(first-paint MODULE first_paint.cpp)
target_link_libraries(first-paint PRIVATE Qt6::Widgets)
set_target_properties(first-paint PROPERTIES AUTOMOC ON LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench-bin/generic)

add_executable(catalog-bench catalog_bench.cpp)
target_link_libraries(catalog-bench PRIVATE shoebox_model)

add_executable(stall-bench stall_bench.cpp)
target_link_libraries(stall-bench PRIVATE shoebox_gui)

add_custom_target(benchmarks DEPENDS empty-core bare-window first-paint catalog-bench stall-bench shoebox shoebox-cli)
