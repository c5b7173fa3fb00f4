foreach(folder core commodore amstrad archive freearc content)
    add_subdirectory(${folder})
endforeach()

shoebox_add_test(contract)
shoebox_add_test(damage)
