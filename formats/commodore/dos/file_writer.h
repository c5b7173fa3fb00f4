#pragma once

#include "formats/commodore/dos/contents.h"
#include "formats/commodore/dos/editor.h"

namespace shoebox::commodore::disk {

/// Finds the blocks for `contents`, and writes nothing. As far as nobody else uses them they are those of
/// `old`, which holds no claim on them: it is new, released or scratched.
[[nodiscard]] Result<Item> planItem(Editor &editor, const Item &old, const Contents &contents);

/// Fills the planned blocks, and the links in the directory entry. The block count is the caller's.
void writeItem(Disk &disk, const Item &old, const Item &planned, const Contents &contents);

/// Gives a live item other contents, or the same in sound chains of its own. A false block count stays.
[[nodiscard]] Result<Item> rewriteItem(Editor &editor, const Item &old, const Contents &contents);

/// Whether a REL file of this size fits the drive's index.
[[nodiscard]] Status checkRelativeSize(const Geometry &geometry, qint64 size);

} // namespace shoebox::commodore::disk
