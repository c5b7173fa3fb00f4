#pragma once

#include "formats/core/viewer.h"

namespace shoebox::commodore {

/// A C64's memory as a snapshot has it.
struct MachineMemory {
    /// Up to 64 KiB.
    QByteArray ram;
    /// $D000-$DFFF; empty if it was not saved.
    QByteArray io;
};

[[nodiscard]] std::unique_ptr<const Format> snapshotFormat();
/// Nothing for a container that is no snapshot.
[[nodiscard]] std::optional<MachineMemory> memoryOf(const Container &container);

/// Draws the screen that a snapshot was showing.
[[nodiscard]] std::unique_ptr<const Viewer> snapshotScreenViewer();

} // namespace shoebox::commodore
