// A ZipCode set is a 1541 disk in the files 1!name to 4!name. Only the presence of 5!name says that it has
// 40 tracks.

#include "formats/commodore/disk/disk_format.h"
#include "formats/commodore/disk/formats.h"
#include "formats/commodore/disk/zipcode_part.h"
#include "formats/commodore/dos/dos_container.h"
#include "formats/commodore/tr.h"

#include <set>

namespace shoebox::commodore::disk {
namespace {

/// Far more than a part that did not pack at all.
constexpr qint64 largestZipPart = 64 * 1024;

struct ZipPart {
    /// Empty if the part is missing.
    QByteArray bytes;
    /// For messages.
    QString name;
};

bool hasPartPrefix(const QString &name)
{
    return name.size() >= 2 && name[0] >= u'1' && name[0] <= u'5' && name[1] == u'!';
}

QString partName(const QString &anyName, int number)
{
    return QString::number(number) + u'!' + (hasPartPrefix(anyName) ? anyName.sliced(2) : anyName);
}

class ZipCodeImage final : public Image {
public:
    explicit ZipCodeImage(std::vector<ZipPart> parts)
        : m_parts(std::move(parts))
        , m_disk(Geometry::of(Drive::Cbm1541, zipcode::firstTrackOf(partCount() + 1) - 1))
    {
        for (int number = 1; number <= partCount(); ++number)
            unpack(number);
    }

    [[nodiscard]] QString formatId() const override { return QStringLiteral("zipcode"); }
    [[nodiscard]] const Disk &disk() const override { return m_disk; }
    [[nodiscard]] QString variant() const override { return variantText(QStringLiteral("ZipCode"), m_disk); }
    [[nodiscard]] Findings findings() const override { return m_findings; }
    [[nodiscard]] std::vector<ReadError> recordableErrors() const override { return {ReadError::None}; }
    [[nodiscard]] QStringList extras() const override { return {}; }
    [[nodiscard]] Properties properties() const override
    {
        return {Property::fact("parts", Tr::tr("Parts"), partCount())};
    }

    /// Only the records of changed sectors are packed anew.
    [[nodiscard]] Result<ImagePtr> with(const Disk &edited) const override
    {
        std::vector<ZipPart> parts = m_parts;
        int number = 0;
        for (ZipPart &part : parts) {
            qint64 shift = 0;
            for (const zipcode::Record &record : zipcode::readRecords(part.bytes, ++number)) {
                const QByteArrayView data = edited.sector(edited.geometry().at(record.link));
                if (data == record.data)
                    continue;
                const QByteArray packed = zipcode::packRecord(record.link, data);
                part.bytes.replace(record.offset + shift, record.size, packed);
                shift += packed.size() - record.size;
            }
        }
        return std::make_shared<ZipCodeImage>(std::move(parts));
    }

    [[nodiscard]] Result<QByteArray> bytes() const override
    {
        return fail(
            ErrorKind::Unsupported,
            fill(Tr::tr("A ZipCode disk is a set of %1 files, and cannot be saved as one."), partCount()));
    }

    [[nodiscard]] std::vector<Part> parts(const QString &name) const override
    {
        std::vector<Part> present;
        for (int number = 1; number <= partCount(); ++number) {
            if (!part(number).bytes.isEmpty())
                present.push_back({partName(name, number), part(number).bytes});
        }
        return present;
    }

    [[nodiscard]] QStringList strayParts(const QString &name) const override
    {
        return partCount() < zipcode::mostParts ? QStringList{partName(name, zipcode::mostParts)}
                                                : QStringList();
    }

private:
    [[nodiscard]] int partCount() const { return static_cast<int>(m_parts.size()); }
    [[nodiscard]] const ZipPart &part(int number) const
    {
        return m_parts[static_cast<std::size_t>(number - 1)];
    }

    void unpack(int number)
    {
        const Geometry &geometry = m_disk.geometry();
        const int first = zipcode::firstTrackOf(number);
        const int last = zipcode::firstTrackOf(number + 1) - 1;
        std::set<SectorId> lacking;
        for (int track = first; track <= last; ++track) {
            for (int sector = 0; sector < geometry.sectorsOn(track); ++sector)
                lacking.insert(geometry.at({track, sector}));
        }
        for (const zipcode::Record &record : zipcode::readRecords(part(number).bytes, number)) {
            m_disk.write(geometry.at(record.link), 0, record.data);
            lacking.erase(geometry.at(record.link));
        }
        if (lacking.empty())
            return;
        for (const SectorId id : lacking)
            m_disk.markMissing(id);
        const QString name = printable(part(number).name);
        const QString message =
            part(number).bytes.isEmpty()
                ? fill(Tr::tr("The part “%1” is missing, and with it the tracks %2 to %3."), name, first,
                       last)
                : fill(Tr::tr("The part “%1” is cut off or damaged: it lacks %n sector(s), starting with %2.",
                              nullptr, plural(lacking.size())),
                       name, geometry.label(*lacking.begin()));
        m_findings.push_back({Severity::Error, message, {}, *lacking.begin()});
    }

    std::vector<ZipPart> m_parts;
    Disk m_disk;
    Findings m_findings;
};

/// Whether a set of four has lost its fifth part.
bool needsFifthPart(const Disk &disk)
{
    const Disk extended = disk.withTracks(extendedTracks);
    const Volume volume = Volume::ofDisk(extended);
    for (int track = disk.geometry().tracks() + 1; track <= volume.lastTrack; ++track) {
        if (volume.statedFree(extended, track) < sectorsOn1541(track))
            return true;
    }
    return false;
}

class ZipCodeFormat final : public DiskFormat {
public:
    ZipCodeFormat()
        : DiskFormat(Drive::Cbm1541)
    {
    }

    [[nodiscard]] FormatInfo info() const override
    {
        return diskInfo("zipcode", Tr::tr("Commodore 1541 disk in parts (ZipCode)"), {"z64"});
    }

    [[nodiscard]] Confidence probe(const Source &source) const override
    {
        // Programs load at $0400 too, so a file without the prefix must hold a whole track.
        constexpr qint64 firstRecord = 300;
        constexpr std::size_t trackOfRecords = 17;
        if (source.data.size() > largestZipPart)
            return Confidence::No;
        const auto number = zipcode::partNumberOf(source.data.head(firstRecord));
        if (!number)
            return Confidence::No;
        if (hasPartPrefix(source.name))
            return Confidence::Verified;
        return zipcode::readRecords(source.data.head(largestZipPart), *number).size() >= trackOfRecords
                   ? Confidence::Structure
                   : Confidence::No;
    }

    [[nodiscard]] std::optional<QString> explain(const Source &source) const override
    {
        if (source.name.size() > 3 && source.name[0].isDigit() && source.name.sliced(1).startsWith(u"!!"))
            return Tr::tr("By its name this is a part of a six-pack ZipCode set, which holds raw tracks and "
                          "is not supported.");
        if (hasPartPrefix(source.name))
            return Tr::tr("The name is that of a ZipCode part, but the file does not start like one.");
        return std::nullopt;
    }

    [[nodiscard]] Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray own, source.data.readAll());
        const auto ownNumber = zipcode::partNumberOf(own);
        if (!ownNumber)
            return fail(ErrorKind::Damaged, Tr::tr("The file does not start like a part of a ZipCode set."));
        // Saving would put it back under another name, over the real part.
        if (hasPartPrefix(source.name) && source.name != partName(source.name, *ownNumber))
            return fail(ErrorKind::Damaged,
                        fill(Tr::tr("Despite its name, this is part %1 of a ZipCode set."), *ownNumber));

        std::vector<ZipPart> parts;
        for (int number = 1; number <= zipcode::mostParts; ++number) {
            const QString name = partName(source.name, number);
            parts.push_back({number == ownNumber ? own : siblingBytes(source, name), name});
        }
        if (parts.back().bytes.isEmpty()) {
            auto four = std::make_shared<ZipCodeImage>(std::vector(parts.begin(), parts.end() - 1));
            if (!needsFifthPart(four->disk()))
                return DosContainer::of(std::move(four));
        }
        return DosContainer::of(std::make_shared<ZipCodeImage>(std::move(parts)));
    }

private:
    static QByteArray siblingBytes(const Source &source, const QString &name)
    {
        if (!source.sibling || !hasPartPrefix(source.name))
            return {};
        return source.sibling(name).and_then(&Blob::readAll).value_or(QByteArray());
    }

    [[nodiscard]] int tracksFor(int tracks) const override
    {
        return tracks > traitsOf(drive()).usualTracks ? extendedTracks : tracks;
    }

    [[nodiscard]] Result<ImagePtr> encode(const Disk &disk) const override
    {
        std::vector<ZipPart> parts;
        for (int number = 1; zipcode::firstTrackOf(number) <= disk.geometry().tracks(); ++number)
            parts.push_back({zipcode::packPart(disk, number, idOf(disk))});
        return std::make_shared<ZipCodeImage>(std::move(parts));
    }
};

} // namespace

std::unique_ptr<const Format> zipCodeFormat()
{
    return std::make_unique<ZipCodeFormat>();
}

} // namespace shoebox::commodore::disk
