#pragma once

#include "formats/core/property.h"

/// Properties that several of these formats have.
namespace shoebox::archive {

[[nodiscard]] Property methodFact(const QString &method);
[[nodiscard]] Property packedSizeFact(qint64 size);
[[nodiscard]] Property crcFact(quint32 crc, int digits = 8);
[[nodiscard]] Property permissionsFact(quint32 mode);
[[nodiscard]] Property commentFact(const Name &comment);

} // namespace shoebox::archive
