add_executable(shoebox-cli
    catalog.cpp
    commands.cpp
    create.cpp
    entries.cpp
    examine.cpp
    extract.cpp
    health.cpp
    invocation.cpp
    list.cpp
    main.cpp
    outcome.cpp
    output_folder.cpp
    path_groups.cpp
    properties.cpp
    show.cpp
    terminal.cpp
)
target_link_libraries(shoebox-cli PRIVATE shoebox_model)
target_precompile_headers(shoebox-cli REUSE_FROM shoebox_core)
