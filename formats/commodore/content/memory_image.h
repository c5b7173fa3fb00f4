#pragma once

#include <QByteArrayView>

#include <algorithm>

namespace shoebox::commodore {

/// Bytes at their place in the machine's memory. It borrows them.
struct MemoryImage {
    static constexpr qint64 addressSpace = 0x10000;

    qint64 address = 0;
    QByteArrayView bytes;

    [[nodiscard]] qint64 end() const { return address + bytes.size(); }
    [[nodiscard]] bool contains(qint64 place) const { return place >= address && place < end(); }

    /// The part from `first` up to but without `last`, cut to what exists.
    [[nodiscard]] MemoryImage between(qint64 first, qint64 last) const
    {
        first = std::clamp(first, address, end());
        last = std::clamp(last, first, end());
        return {first, bytes.sliced(first - address, last - first)};
    }
};

} // namespace shoebox::commodore
