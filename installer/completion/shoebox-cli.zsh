#compdef shoebox-cli
# Commands, options and formats are read from the program itself, so they are those of its version and plugins.

local program=$words[1] curcontext=$curcontext state state_descr line row MATCH MBEGIN MEND
local -a match mbegin mend items
local -A opt_args

_arguments -C '(- *)--help' '(- *)--version' '--password=:password: ' '--password-file=:file:_files' \
    '1: :->command' '*:: :->arguments' && return

if [[ $state == command ]]; then
    for row in ${(f)"$(_call_program commands $program --help 2>/dev/null)"}; do
        [[ $row =~ '^  ([a-z]+) .*  ([^ ].*)$' ]] && items+=("$match[1]:$match[2]")
    done
    _describe command items
    return
fi
[[ $state == arguments ]] || return

local -A actions=(
    --format "($(_call_program formats $program formats 2>/dev/null | awk '{ printf "%s ", $1 }'))"
    --as '(raw p00 text headerless)'
    --duplicates '(files disks)'
    --side '(0 1)'
    FILE _files
    PATH _files
)
local name value about
for row in ${(f)"$(_call_program options $program ${(q)words[1]} --help 2>/dev/null)"}; do
    [[ $row =~ '^  ((-.), )?(--[a-z-]+) ([A-Z=]+|[a-z|]+)? *(.*)$' ]] || continue
    value=$match[4] about=${match[5]//\]/\\]}
    for name in $match[2] $match[3]; do
        if [[ -z $value ]]; then
            items+=("${name}[$about]")
        else
            items+=("*${name}${${name:#-?}:+=}[$about]:$value:${actions[$name]:-${actions[$value]:- }}")
        fi
    done
done
_arguments -S $items '*:path:_files'
