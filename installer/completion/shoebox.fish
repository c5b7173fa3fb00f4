# The options are read from the program itself.

shoebox --help 2>/dev/null | string replace -rf '^  (?:-., )?--([a-z-]+) +(.*)' '$1\t$2' |
    while read -l -d \t name about
        complete -c shoebox -l $name -d $about
    end
