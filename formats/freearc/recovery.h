#pragma once

#include "formats/freearc/block_writer.h"
#include "formats/freearc/outline.h"

namespace shoebox::freearc {

/// The sectors that fail their CRC, by their numbers.
struct SectorDamage {
    std::vector<qint64> rebuildable;
    /// These share their parity sector with other damage.
    std::vector<qint64> lost;
    std::vector<qint64> parity;
};

/// The bytes from the header to the end of the first footer are cut into sectors, which are dealt out to
/// parity sectors in turn. One block holds the parity; a second, the geometry and a CRC for every sector.
class RecoveryRecord {
public:
    struct Geometry {
        qint64 sectorSize = 512;
        qint64 paritySectors = 0;
    };

    /// Nothing if the archive has none, or if its second block is damaged.
    [[nodiscard]] static std::optional<RecoveryRecord> find(const Blob &archive, const Outline &outline);
    /// For `size` bytes. Only a percentage is taken from `setting`; without one, `previous` stays.
    [[nodiscard]] static Geometry geometryFor(const QByteArray &setting, qint64 size,
                                              std::optional<Geometry> previous);
    /// Writes both blocks for `range`, which must end where `writer` is.
    [[nodiscard]] static Result<std::vector<ControlBlock>> write(const Blob &range, Geometry geometry,
                                                                 BlockWriter &writer, Progress &progress);

    [[nodiscard]] Geometry geometry() const { return m_geometry; }
    /// Where the parity sectors are, and how large.
    [[nodiscard]] qint64 parityStart() const { return m_start + m_size; }
    [[nodiscard]] qint64 paritySize() const { return m_geometry.sectorSize * m_geometry.paritySectors; }

    [[nodiscard]] Result<SectorDamage> verify(const Blob &archive, Progress &progress) const;
    /// A copy of the archive with every sector restored that can be, parity included.
    [[nodiscard]] Result<Blob> rebuild(const Blob &archive, Progress &progress) const;

private:
    [[nodiscard]] static std::optional<RecoveryRecord> parse(QByteArrayView bytes, qint64 position);
    [[nodiscard]] qint64 sectorCount() const
    {
        return (m_size + m_geometry.sectorSize - 1) / m_geometry.sectorSize;
    }
    [[nodiscard]] qint64 groupOf(qint64 sector) const;
    /// Parity sectors are numbered on after the others.
    [[nodiscard]] quint32 expectedCrc(qint64 sector) const;
    [[nodiscard]] qint64 positionOf(qint64 sector) const;
    /// Visits the protected sectors, then the parity sectors.
    [[nodiscard]] Status visit(const Blob &archive, Progress &progress,
                               const std::function<void(qint64 sector, QByteArrayView bytes)> &visitor) const;

    qint64 m_start = 0;
    qint64 m_size = 0;
    Geometry m_geometry;
    QByteArray m_crcs;
};

} // namespace shoebox::freearc
