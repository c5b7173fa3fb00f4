shoebox_add_test(cli)
shoebox_add_test(samples)
shoebox_add_test(saving LIBRARIES shoebox_model)
shoebox_add_test(translations LIBRARIES shoebox_model)
foreach(test cli_test samples_test saving_test translations_test)
    target_compile_definitions(${test} PRIVATE SHOEBOX_CLI="$<TARGET_FILE:shoebox-cli>")
    add_dependencies(${test} shoebox-cli)
endforeach()

list(JOIN SHOEBOX_LUPDATE_OPTIONS " " lupdate_options)
target_compile_definitions(translations_test PRIVATE
    SHOEBOX_LUPDATE="$<TARGET_FILE:Qt6::lupdate>" SHOEBOX_LUPDATE_OPTIONS="${lupdate_options}")

shoebox_add_test(access LIBRARIES shoebox_gui)
shoebox_add_test(window LIBRARIES shoebox_gui)
add_dependencies(window_test shoebox-audio)
