#pragma once

#include "formats/commodore/dos/file_system.h"

/// What authors do on purpose to decorate a directory, and what is therefore no damage.
namespace shoebox::commodore::disk {

/// It starts on the header or the directory, and so reads as those.
[[nodiscard]] bool pointsAtDirectory(const FileSystem &fileSystem, const Item &item);
/// It is a second name for an earlier file, or claims no blocks and starts within one.
[[nodiscard]] bool isLoopEntry(const FileSystem &fileSystem, const Item &item);
[[nodiscard]] bool hasFalseCount(const FileSystem &fileSystem, const Item &item);

} // namespace shoebox::commodore::disk
