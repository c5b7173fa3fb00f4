add_subdirectory(core)

set(families commodore amstrad archive freearc content)
foreach(family IN LISTS families)
    add_subdirectory(${family})
endforeach()

shoebox_add_library(shoebox_formats built_in.cpp)
list(TRANSFORM families PREPEND shoebox_)
target_link_libraries(shoebox_formats PRIVATE ${families})
