#compdef shoebox
# The options are read from the program itself.

_arguments '*:image or folder:_files' --
