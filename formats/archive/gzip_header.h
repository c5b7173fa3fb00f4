#pragma once

#include "formats/core/blob.h"

#include <optional>

namespace shoebox::archive {

constexpr QByteArrayView gzipMagic = "\x1F\x8B\x08";

/// What precedes the deflated data in a gzip file.
struct GzipHeader {
    bool isText = false;
    /// Zero if it is not known.
    quint32 modified = 0;
    quint8 effort = 0;
    quint8 system = 0;
    QByteArray extra;
    QByteArray name;
    QByteArray comment;
    /// As stored.
    qint64 size = 0;

    [[nodiscard]] static std::optional<GzipHeader> read(const Blob &data);
    [[nodiscard]] QByteArray bytes() const;
    /// Whether the extra field holds offsets into the packed data, as those of BGZF and dictzip do.
    [[nodiscard]] bool indexesData() const { return extra.startsWith("BC") || extra.startsWith("RA"); }
};

} // namespace shoebox::archive
