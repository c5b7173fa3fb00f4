#pragma once

#include "formats/commodore/dos/file_system.h"
#include "formats/core/finding.h"

namespace shoebox::commodore::disk {

enum class Scrutiny {
    /// What is wrong. This costs next to nothing on a sound disk.
    Damage,
    /// With notes on what is merely unusual.
    Everything,
};

/// A repair is offered only where the disk has the room for it, and for all that are offered before it.
[[nodiscard]] Findings diagnose(const FileSystem &fileSystem, Scrutiny scrutiny);

/// Whether an item reads as less than was written, or as something else.
[[nodiscard]] bool isDamaged(const FileSystem &fileSystem, const Item &item);

} // namespace shoebox::commodore::disk
