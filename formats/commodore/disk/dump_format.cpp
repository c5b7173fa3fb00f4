// D64, D71, D81, D80 and D82 have no signature. The size tells them, and a header that makes sense confirms
// it.

#include "formats/commodore/disk/disk_format.h"
#include "formats/commodore/disk/dump_image.h"
#include "formats/commodore/disk/formats.h"
#include "formats/commodore/dos/dos_container.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {
namespace {

class DumpFormat final : public DiskFormat {
public:
    explicit DumpFormat(Drive drive)
        : DiskFormat(drive)
        , m_id(std::array{"d64", "d71", "d81", "d80", "d82"}.at(indexOf(drive)))
        , m_usual(Geometry::of(drive, traitsOf(drive).usualTracks))
        , m_volume(Volume::standard(m_usual))
    {
    }

    [[nodiscard]] FormatInfo info() const override
    {
        const QString model = std::array{"1541", "1571", "1581", "8050", "8250"}.at(indexOf(drive()));
        return diskInfo(m_id, fill(Tr::tr("Commodore %1 disk (%2)"), model, m_id.toUpper()), {m_id});
    }

    [[nodiscard]] Confidence probe(const Source &source) const override
    {
        const qint64 size = source.data.size();
        if (size < headerOffset() + 2 * sectorSize)
            return Confidence::No;
        const auto shape = DumpShape::nearest(drive(), source.data);
        if (!shape)
            return Confidence::No;
        if (size != shape->size() && !isPadded(source.data, shape->size()))
            return isNamedSo(source) && hasDosHeader(source.data) ? Confidence::Possible : Confidence::No;
        if (hasDosHeader(source.data))
            return Confidence::Verified;
        const int tracks = shape->geometry->tracks();
        const bool common =
            tracks == m_usual.tracks() || tracks == extendedTracks || tracks == extendedTracks + 2;
        return common && size == shape->size() ? Confidence::Size : Confidence::Possible;
    }

    [[nodiscard]] std::optional<QString> explain(const Source &source) const override
    {
        if (!isNamedSo(source) && !hasDosHeader(source.data))
            return std::nullopt;
        const auto shape = DumpShape::nearest(drive(), source.data);
        if (!shape && !isNamedSo(source))
            return std::nullopt;
        const Geometry &geometry = shape ? *shape->geometry : m_usual;
        const QString pattern =
            isNamedSo(source)
                ? Tr::tr("The file has %1 bytes, but a %2 image of %3 tracks has %4, or %5 with error bytes.")
                : Tr::tr("This looks like a %2 image, but it has %1 bytes; one of %3 tracks has %4, or %5 "
                         "with error bytes.");
        return fill(pattern, source.data.size(), m_id.toUpper(), geometry.tracks(), geometry.byteCount(),
                    DumpShape{&geometry, true}.size());
    }

    [[nodiscard]] Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        const auto shape = DumpShape::nearest(drive(), source.data);
        if (!shape)
            return fail(ErrorKind::Damaged,
                        fill(Tr::tr("With %1 bytes, the file is too large for a %2 image."),
                             source.data.size(), m_id.toUpper()));
        SB_ASSIGN(QByteArray bytes, source.data.readAll());
        return DosContainer::of(std::make_shared<DumpImage>(m_id, std::move(bytes), 0, *shape));
    }

    [[nodiscard]] Properties createOptions() const override
    {
        Properties options = DiskFormat::createOptions();
        options.push_back(Property::flag("error_bytes", Tr::tr("Error bytes"), false));
        return options;
    }

private:
    [[nodiscard]] Result<ImagePtr> encode(const Disk &disk) const override
    {
        return std::make_shared<DumpImage>(m_id, DumpImage::dumpOf(disk), 0, DumpImage::shapeOf(disk));
    }

    [[nodiscard]] qint64 headerOffset() const { return static_cast<qint64>(m_volume.header) * sectorSize; }
    [[nodiscard]] bool isNamedSo(const Source &source) const
    {
        return source.name.endsWith(u'.' + m_id, Qt::CaseInsensitive);
    }

    [[nodiscard]] bool hasDosHeader(const Blob &data) const
    {
        const Link usual = drive() >= Drive::Cbm8050 ? m_usual.linkTo(m_volume.bamSectors.front())
                                                     : m_volume.firstDirectorySector;
        return Link::at(data.mid(headerOffset(), linkSize).head(linkSize)) == usual;
    }

    QString m_id;
    const Geometry &m_usual;
    Volume m_volume;
};

} // namespace

std::unique_ptr<const Format> dumpFormat(Drive drive)
{
    return std::make_unique<DumpFormat>(drive);
}

} // namespace shoebox::commodore::disk
