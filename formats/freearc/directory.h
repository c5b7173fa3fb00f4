#pragma once

#include "formats/core/result.h"

#include <QByteArray>

#include <vector>

namespace shoebox::freearc {

/// A file or folder as a directory has it.
struct Item {
    /// With slashes or backslashes; empty at the top.
    QByteArray folder;
    QByteArray name;
    qint64 size = 0;
    /// Seconds since 1970, in UTC.
    quint32 time = 0;
    bool isFolder = false;
    quint32 crc = 0;
    /// Its solid block, and its place in the decoded bytes. Both follow from the order, and are not stored.
    std::size_t block = 0;
    qint64 offset = 0;

    bool operator==(const Item &) const = default;
};

/// The contents of some items, end to end, packed as one. It has no frame and no CRC of its own.
struct SolidBlock {
    QByteArray method;
    qint64 position = 0;
    qint64 storedSize = 0;
    std::size_t itemCount = 0;
    qint64 decodedSize = 0;
};

/// One directory block, or several joined.
struct Directory {
    std::vector<SolidBlock> blocks;
    std::vector<Item> items;
    /// What follows the end tag. FreeArc writes nothing there, and ignores it.
    QByteArray appendix;

    /// `position` is that of the directory block.
    [[nodiscard]] static Result<Directory> parse(QByteArrayView bytes, qint64 position);
    [[nodiscard]] QByteArray encoded(qint64 position) const;
    void join(Directory later);
};

} // namespace shoebox::freearc
