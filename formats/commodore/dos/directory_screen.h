#pragma once

#include "formats/commodore/dos/file_system.h"
#include "formats/core/screen.h"

namespace shoebox::commodore::disk {

/// What LOAD"$",8 and LIST show.
[[nodiscard]] Screen directoryScreen(const FileSystem &fileSystem, std::size_t directory);

/// "PRG", "CBM", or "???" for a code that means nothing.
[[nodiscard]] QString listedType(const Item &item, const DirectoryEntry &entry);

/// Lines to decorate a directory with.
[[nodiscard]] std::vector<File> separatorPalette();

} // namespace shoebox::commodore::disk
