# Commands, options and formats are read from the program itself, so they are those of its version and plugins.

_shoebox_cli() {
    local cur prev words cword split
    _init_completion -s || return

    local program=$1 command='' i
    for ((i = 1; i < cword; ++i)); do
        case ${words[i]} in
        --password | --password-file) ((++i)) ;;
        -*) ;;
        *) command=${words[i]} && break ;;
        esac
    done

    local choices
    case $prev in
    --format) choices=$("$program" formats 2>/dev/null | awk '{ print $1 }') ;;
    --as) choices='raw p00 text headerless' ;;
    --duplicates) choices='files disks' ;;
    --side) choices='0 1' ;;
    --limit | --name | --password | --record-size | --set | --type | --viewer) return ;;
    --password-file) ;;
    *)
        if [[ -z $command ]]; then
            choices="--help --version $("$program" --help 2>/dev/null | awk '/^  [a-z]/ { print $1 }')"
        elif [[ $cur == -* && $split != true ]]; then
            choices=$("$program" "$command" --help 2>/dev/null | sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p')
        fi
        ;;
    esac
    if [[ -n ${choices-} ]]; then
        mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$cur")
    else
        _filedir
    fi
}

complete -F _shoebox_cli shoebox-cli
