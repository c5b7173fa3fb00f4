#include "formats/commodore/dos/disk.h"

#include "formats/core/byte_writer.h"

namespace shoebox::commodore::disk {

Disk::Disk(const Geometry &geometry)
    : m_geometry(&geometry)
    , m_bytes(geometry.byteCount(), '\0')
{
}

Disk::Disk(const Geometry &geometry, QByteArray bytes, qint64 offset)
    : m_geometry(&geometry)
    , m_bytes(std::move(bytes))
    , m_offset(offset)
{
    const qint64 present = std::max<qint64>(m_bytes.size() - offset, 0);
    if (present >= geometry.byteCount())
        return;
    ByteWriter(m_bytes).repeat(offset + geometry.byteCount() - m_bytes.size(), 0);
    for (qint64 index = present / sectorSize; index < geometry.sectorCount(); ++index)
        markMissing(static_cast<SectorId>(index));
}

void Disk::write(SectorId id, int offset, QByteArrayView bytes)
{
    Q_ASSERT(offset + bytes.size() <= sectorSize);
    ByteWriter(m_bytes, offsetOf(id) + offset).bytes(bytes);
}

void Disk::writeByte(SectorId id, int offset, qint64 value)
{
    ByteWriter(m_bytes, offsetOf(id) + offset).u8(value);
}

void Disk::writeLink(SectorId id, int offset, Link link)
{
    ByteWriter(m_bytes, offsetOf(id) + offset).u8(link.track).u8(link.sector);
}

void Disk::addErrorBytes()
{
    if (m_errorBytes.isEmpty())
        m_errorBytes.fill(static_cast<char>(ReadError::None), m_geometry->sectorCount());
}

void Disk::setError(SectorId id, ReadError error)
{
    if (error == this->error(id))
        return;
    addErrorBytes();
    m_errorBytes[static_cast<qsizetype>(id)] = static_cast<char>(error);
}

int Disk::missingCount() const
{
    return static_cast<int>(std::count(m_missing.begin(), m_missing.end(), true));
}

void Disk::markMissing(SectorId id)
{
    m_missing.resize(m_geometry->all().size());
    m_missing[indexOf(id)] = true;
}

Disk Disk::withTracks(int tracks) const
{
    const Geometry &geometry = Geometry::of(m_geometry->drive(), tracks);
    QByteArray bytes;
    ByteWriter(bytes).padded(allSectors(), geometry.byteCount(), 0);
    Disk resized(geometry, bytes, 0);
    if (!m_errorBytes.isEmpty())
        ByteWriter(resized.m_errorBytes)
            .padded(m_errorBytes, geometry.sectorCount(), static_cast<quint8>(ReadError::None));
    return resized;
}

} // namespace shoebox::commodore::disk
