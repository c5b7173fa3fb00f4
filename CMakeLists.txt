cmake_minimum_required(VERSION 3.25)
project(Shoebox VERSION 0.1.0 DESCRIPTION "Manager for retro disk, tape and archive images" LANGUAGES CXX)

option(SHOEBOX_TESTS "Configure the tests; the target 'tests' builds them" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME Runtime)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(tl-expected REQUIRED)
find_package(PkgConfig REQUIRED)

include(cmake/Targets.cmake)
include(translations/Translations.cmake)

add_subdirectory(formats)
add_subdirectory(model)
add_subdirectory(app/cli)
add_subdirectory(app/gui)
shoebox_unite_by_folder(${PROJECT_SOURCE_DIR})
add_subdirectory(installer)

if(SHOEBOX_TESTS)
    enable_testing()
    add_subdirectory(tests EXCLUDE_FROM_ALL)
endif()
