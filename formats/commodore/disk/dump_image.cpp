#include "formats/commodore/disk/dump_image.h"

#include "formats/commodore/disk/disk_format.h"
#include "formats/commodore/dos/volume.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_writer.h"
#include "formats/core/transfer_padding.h"

namespace shoebox::commodore::disk {
namespace {

bool isFill(QByteArrayView tail)
{
    return !tail.isEmpty() && tail.size() < largestTransferBlock &&
           (tail.count('\x1A') == tail.size() || tail.count('\0') == tail.size());
}

bool couldBeErrorBytes(const QByteArray &bytes)
{
    return std::ranges::all_of(
        bytes, [](char byte) { return readErrorOf(static_cast<quint8>(byte)) <= ReadError::NotReady; });
}

QByteArray bytesOf(const Blob &blob, qint64 offset, qint64 count)
{
    return blob.mid(offset, count).head(count);
}

} // namespace

std::optional<DumpShape> DumpShape::ofSize(Drive drive, qint64 size)
{
    for (int tracks = traitsOf(drive).usualTracks; tracks <= traitsOf(drive).mostTracks; ++tracks) {
        for (const bool errorBytes : {false, true}) {
            if (const DumpShape shape{&Geometry::of(drive, tracks), errorBytes}; shape.size() == size)
                return shape;
        }
    }
    return std::nullopt;
}

std::optional<DumpShape> DumpShape::nearest(Drive drive, const Blob &dump)
{
    if (const auto exact = ofSize(drive, dump.size()))
        return exact;
    const DriveTraits &traits = traitsOf(drive);
    for (int tracks = traits.usualTracks; tracks <= traits.mostTracks; ++tracks) {
        const DumpShape plain{&Geometry::of(drive, tracks), false};
        const DumpShape full{plain.geometry, true};
        // Hardly any disk has the track counts in between.
        const bool usual =
            tracks == traits.usualTracks || tracks == extendedTracks || tracks == traits.mostTracks;
        if (dump.size() < plain.size()) {
            if (usual)
                return plain;
        } else if (dump.size() < full.size() + largestTransferBlock) {
            const bool errorBytes =
                dump.size() > full.size() && !isFill(bytesOf(dump, plain.size(), largestTransferBlock)) &&
                couldBeErrorBytes(bytesOf(dump, plain.size(), full.size() - plain.size()));
            return errorBytes ? full : plain;
        }
    }
    return std::nullopt;
}

bool isPadded(const Blob &file, qint64 end)
{
    return file.size() % smallestTransferBlock == 0 && isFill(bytesOf(file, end, largestTransferBlock));
}

DumpImage::DumpImage(QString formatId, QByteArray bytes, qint64 offset, DumpShape shape)
    : m_formatId(std::move(formatId))
    , m_bytes(std::move(bytes))
    , m_offset(offset)
    , m_shape(shape)
    , m_disk(*shape.geometry, m_bytes, offset)
{
    if (shape.hasErrorBytes)
        m_disk.setErrorBytes(
            m_bytes.mid(offset + shape.geometry->byteCount(), shape.geometry->sectorCount()));
}

QByteArray DumpImage::dumpOf(const Disk &disk)
{
    return disk.allSectors().toByteArray() + disk.errorBytes();
}

QString DumpImage::variant() const
{
    const QString text = variantText(m_formatId.toUpper(), m_disk);
    return m_shape.hasErrorBytes ? fill(Tr::tr("%1, with error bytes"), text) : text;
}

bool DumpImage::hasOddSize() const
{
    return excess() != 0 && !isPadded(m_bytes, m_offset + m_shape.size());
}

Findings DumpImage::findings() const
{
    if (!hasOddSize())
        return {};
    const QString sizes = fill(Tr::tr("The file has %1 bytes, where an image of %2 tracks has %3."),
                               m_bytes.size(), m_shape.geometry->tracks(), m_offset + m_shape.size());
    if (excess() > 0)
        return {{Severity::Warning, fill(Tr::tr("%1 The rest is kept, but not used."), sizes)}};
    const auto first = static_cast<SectorId>(m_shape.geometry->sectorCount() - m_disk.missingCount());
    return {{Severity::Error,
             fill(Tr::tr("%1 It is cut off: all sectors from %2 on are missing."), sizes,
                  m_shape.geometry->label(first)),
             {},
             first}};
}

QStringList DumpImage::extras() const
{
    if (excess() > 0 && hasOddSize())
        return {Tr::tr("The copy lacks the %n byte(s) after the last sector.", nullptr, plural(excess()))};
    return {};
}

Result<ImagePtr> DumpImage::with(const Disk &edited) const
{
    const DumpShape shape = shapeOf(edited);
    QByteArray bytes = m_bytes;
    if (shape.hasErrorBytes != m_shape.hasErrorBytes) {
        // Only the size tells that there are error bytes.
        if (hasOddSize())
            return fail(ErrorKind::Damaged,
                        Tr::tr("Error bytes cannot be added or removed, because the image has an odd size."));
        bytes = m_bytes.left(m_offset) + dumpOf(edited);
        if (excess() > 0)
            bytes.append(-bytes.size() & (smallestTransferBlock - 1), m_bytes.back());
    } else {
        const QByteArray dump = dumpOf(edited);
        ByteWriter(bytes, m_offset)
            .bytes(QByteArrayView(dump).chopped(std::clamp<qint64>(-excess(), 0, dump.size())));
    }
    return reopened(bytes, shape);
}

Properties DumpImage::properties() const
{
    return {Property::flag("error_bytes", Tr::tr("Error bytes"), m_shape.hasErrorBytes)};
}

Result<ImagePtr> DumpImage::withSetting(const Setting &setting) const
{
    Disk edited = m_disk;
    if (setting.flag()) {
        edited.addErrorBytes();
        return with(edited);
    }
    const auto errors = std::ranges::count_if(
        m_shape.geometry->all(), [&](SectorId id) { return m_disk.error(id) != ReadError::None; });
    if (errors > 0)
        return fail(Tr::tr("The error bytes record an error for %n sector(s), which would be lost.", nullptr,
                           plural(errors)));
    edited.setErrorBytes({});
    return with(edited);
}

ImagePtr DumpImage::reopened(QByteArray bytes, DumpShape shape) const
{
    return std::make_shared<DumpImage>(m_formatId, std::move(bytes), m_offset, shape);
}

} // namespace shoebox::commodore::disk
