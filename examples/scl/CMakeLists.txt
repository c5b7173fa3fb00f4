cmake_minimum_required(VERSION 3.25)
project(ShoeboxScl LANGUAGES CXX)

find_package(Shoebox 0.1 REQUIRED)
shoebox_add_plugin(scl scl.cpp)
