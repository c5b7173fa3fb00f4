#pragma once

#include "formats/commodore/dos/geometry.h"
#include "formats/commodore/dos/read_error.h"

namespace shoebox::commodore::disk {

/// The medium: sectors and their errors, whatever image they came from. Copies share their bytes until one
/// is written to.
class Disk {
public:
    /// All zeros.
    explicit Disk(const Geometry &geometry);
    /// The sectors lie in `bytes` from `offset` on. Those that it lacks are missing.
    Disk(const Geometry &geometry, QByteArray bytes, qint64 offset);

    [[nodiscard]] const Geometry &geometry() const { return *m_geometry; }
    [[nodiscard]] QByteArrayView allSectors() const
    {
        return {m_bytes.constData() + m_offset, m_geometry->byteCount()};
    }
    [[nodiscard]] QByteArrayView sector(SectorId id) const
    {
        return {m_bytes.constData() + offsetOf(id), sectorSize};
    }
    /// The first two bytes.
    [[nodiscard]] Link linkIn(SectorId id) const { return Link::at(sector(id)); }

    void write(SectorId id, int offset, QByteArrayView bytes);
    void writeByte(SectorId id, int offset, qint64 value);
    void writeLink(SectorId id, int offset, Link link);
    void clear(SectorId id) { write(id, 0, QByteArray(sectorSize, '\0')); }

    /// One byte for each sector as the image has it, or empty.
    [[nodiscard]] const QByteArray &errorBytes() const { return m_errorBytes; }
    void setErrorBytes(QByteArray bytes) { m_errorBytes = std::move(bytes); }
    void addErrorBytes();
    [[nodiscard]] ReadError error(SectorId id) const
    {
        return readErrorOf(byteAt(m_errorBytes, static_cast<qint64>(id)));
    }
    void setError(SectorId id, ReadError error);

    /// A sector that a cut-off image or an incomplete set lacks. It reads as zeros.
    [[nodiscard]] bool isMissing(SectorId id) const { return !m_missing.empty() && m_missing[indexOf(id)]; }
    [[nodiscard]] int missingCount() const;
    void markMissing(SectorId id);

    [[nodiscard]] bool isReadable(SectorId id) const
    {
        return !isMissing(id) && error(id) == ReadError::None;
    }

    /// The same on more or fewer tracks, with nothing missing.
    [[nodiscard]] Disk withTracks(int tracks) const;

private:
    [[nodiscard]] qint64 offsetOf(SectorId id) const
    {
        return m_offset + static_cast<qint64>(id) * sectorSize;
    }

    const Geometry *m_geometry;
    QByteArray m_bytes;
    qint64 m_offset = 0;
    QByteArray m_errorBytes;
    std::vector<bool> m_missing;
};

} // namespace shoebox::commodore::disk
