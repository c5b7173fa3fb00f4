# Commands, options and formats are read from the program itself, so they are those of its version and plugins.

function __shoebox_command
    set -l words (commandline -opc)
    argparse --ignore-unknown password= password-file= -- $words[2..] 2>/dev/null
    string match -rv '^-' -- $argv[1]
end

function __shoebox_commands
    shoebox-cli --help 2>/dev/null | string replace -rf '^  ([a-z]+) .*  (\S.*)' '$1\t$2'
end

function __shoebox_options
    string match -q -- '-*' (commandline -ct); or return
    shoebox-cli (__shoebox_command) --help 2>/dev/null |
        string replace -rf '^  (?:-., )?(--[a-z-]+) (?:[A-Z=]+|[a-z|]+)? *(.*)' '$1\t$2'
end

function __shoebox_formats
    shoebox-cli formats 2>/dev/null | string replace -r ' .*' ''
end

complete -c shoebox-cli -n 'not __shoebox_command' -f -a '(__shoebox_commands)'
complete -c shoebox-cli -n 'not __shoebox_command' -l help -l version
complete -c shoebox-cli -n __shoebox_command -a '(__shoebox_options)'
complete -c shoebox-cli -n '__fish_prev_arg_in --format' -f -a '(__shoebox_formats)'
complete -c shoebox-cli -n '__fish_prev_arg_in --as' -f -a 'raw p00 text headerless'
complete -c shoebox-cli -n '__fish_prev_arg_in --duplicates' -f -a 'files disks'
complete -c shoebox-cli -n '__fish_prev_arg_in --side' -f -a '0 1'
