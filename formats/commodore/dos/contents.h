#pragma once

#include "formats/commodore/dos/item.h"
#include "formats/commodore/geos_file.h"

namespace shoebox::commodore::disk {

/// What the blocks of an item hold, apart from where they lie.
struct Contents {
    Shape shape = Shape::Line;
    QByteArray data;
    /// Of a REL file.
    int recordSize = 0;
    /// Of a GEOS file.
    QByteArray info;
    std::vector<GeosRecord> records;

    [[nodiscard]] static Contents of(const Item &item, const Disk &disk);
    [[nodiscard]] static Contents of(const GeosFile &file);
    bool operator==(const Contents &) const = default;
};

[[nodiscard]] GeosFile geosFileOf(const Item &item, const Disk &disk);

/// What an item reads as: its data, or for a GEOS file the CVT form.
[[nodiscard]] Result<QByteArray> readItem(const Item &item, const Disk &disk);
/// Of what readItem() gives.
[[nodiscard]] qint64 sizeOfItem(const Item &item);
/// The item as it travels, without its data.
[[nodiscard]] CbmFile describeItem(const Item &item, const Disk &disk);

} // namespace shoebox::commodore::disk
