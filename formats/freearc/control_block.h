#pragma once

#include "formats/freearc/codecs/chain.h"

// An archive is
//
//     [stub]  header  { solid block ...  directory } ...  footer  [ parity  checksums  footer ]
//
// All but the stub and the solid blocks are control blocks, and are followed by a descriptor that is never
// packed and has a CRC of its own. Positions are stored as distances back, so a stub changes no byte.

namespace shoebox::freearc {

constexpr QByteArrayView signature("ArC\x01", 4);

enum class BlockType : qint64 { Header = 1, Solid = 2, Directory = 3, Footer = 4, Recovery = 5 };

struct ControlBlock {
    BlockType type = BlockType::Header;
    QByteArray method;
    qint64 position = 0;
    qint64 decodedSize = 0;
    qint64 storedSize = 0;
    /// Of the decoded bytes.
    quint32 crc = 0;

    [[nodiscard]] qint64 end() const { return position + storedSize; }
    [[nodiscard]] QByteArray descriptor() const;

    bool operator==(const ControlBlock &) const = default;
};

/// A descriptor that passed its CRC.
struct Descriptor {
    ControlBlock block;
    qint64 end = 0;
};

/// No descriptor is longer, and the last one lies within this many bytes of the end.
constexpr qint64 descriptorReach = 4096;

/// Those that start in this range, in order.
[[nodiscard]] Result<std::vector<Descriptor>> findDescriptors(const Blob &archive, qint64 start, qint64 end,
                                                              Progress &progress);
/// The last one that lies within reach in front of `end`.
[[nodiscard]] std::optional<Descriptor> lastDescriptor(const Blob &archive, qint64 end);
[[nodiscard]] std::optional<Descriptor> descriptorAt(const Blob &archive, qint64 position);

} // namespace shoebox::freearc
