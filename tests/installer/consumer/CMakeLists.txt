# Built against an installation by plugin_test.py.
cmake_minimum_required(VERSION 3.25)
project(Consumer LANGUAGES CXX)

find_package(Shoebox REQUIRED)
shoebox_add_plugin(other_version other_version.cpp)

# Each installed header must compile alone.
get_target_property(include_folder Shoebox::Core INTERFACE_INCLUDE_DIRECTORIES)
file(GLOB_RECURSE headers ${include_folder}/*.h)
foreach(header IN LISTS headers)
    cmake_path(GET header STEM name)
    file(WRITE ${PROJECT_BINARY_DIR}/${name}.cpp "#include \"${header}\"\n")
    list(APPEND sources ${PROJECT_BINARY_DIR}/${name}.cpp)
endforeach()
add_library(headers OBJECT ${sources})
target_link_libraries(headers PRIVATE Shoebox::Core)
