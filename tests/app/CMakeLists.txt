shoebox_add_test(cli)
shoebox_add_test(samples)
foreach(test cli_test samples_test)
    target_compile_definitions(${test} PRIVATE SHOEBOX_CLI="$<TARGET_FILE:shoebox-cli>")
    add_dependencies(${test} shoebox-cli)
endforeach()

shoebox_add_test(window LIBRARIES shoebox_gui)
add_dependencies(window_test shoebox-audio)
