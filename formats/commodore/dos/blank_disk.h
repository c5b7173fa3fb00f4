#pragma once

#include "formats/commodore/dos/volume.h"

namespace shoebox::commodore::disk {

/// A disk with the header, BAM and directory that the drive's NEW command writes.
[[nodiscard]] Disk blankDisk(const Geometry &geometry, const QByteArray &name, const QByteArray &id,
                             ExtendedBam extended);

} // namespace shoebox::commodore::disk
