#pragma once

#include "formats/core/listing.h"
#include "formats/core/property.h"
#include "formats/freearc/layout.h"

namespace shoebox::freearc {

/// A stretch of the file as users see it: a block, the stub, or bytes that belong to nothing.
struct Stretch {
    /// Untranslated: "solid".
    const char *kind = "";
    QString name;
    Extent extent;
    /// Empty unless it is a block.
    QByteArray method;
    qint64 decodedSize = 0;
    std::optional<qint64> itemCount;
    std::optional<quint32> crc;

    [[nodiscard]] Region region() const;
    [[nodiscard]] Properties properties() const;
};

/// In the order of the file.
[[nodiscard]] std::vector<Stretch> stretchesOf(const Layout &layout);

} // namespace shoebox::freearc
