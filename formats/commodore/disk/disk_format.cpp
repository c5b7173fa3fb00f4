#include "formats/commodore/disk/disk_format.h"

#include "formats/commodore/dos/blank_disk.h"
#include "formats/commodore/dos/dos_container.h"
#include "formats/commodore/dos/dos_properties.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {
namespace {

/// Found by comparing, so that no format has to predict what it loses.
QStringList lossesBetween(const Disk &source, const Disk &copy)
{
    const Geometry &geometry = source.geometry();
    std::vector<SectorId> otherError;
    std::vector<SectorId> otherData;
    for (const SectorId id : geometry.all()) {
        if (!copy.geometry().find(geometry.linkTo(id)))
            break;
        if (copy.error(id) != source.error(id))
            otherError.push_back(id);
        if (copy.sector(id) != source.sector(id))
            otherData.push_back(id);
    }

    QStringList losses;
    if (const int kept = copy.geometry().tracks(); kept < geometry.tracks())
        losses += fill(Tr::tr("The tracks after track %1 are dropped."), kept);
    if (const int missing = source.missingCount(); missing > 0)
        losses += Tr::tr("Zeros take the place of %n missing sector(s), and nothing marks the gap.", nullptr,
                         missing);
    if (!otherError.empty()) {
        losses += fill(Tr::tr("The error code of %n sector(s) is lost or changed, starting with %1.", nullptr,
                              plural(otherError.size())),
                       geometry.label(otherError.front()));
    }
    if (!otherData.empty()) {
        losses += fill(Tr::tr("The data of %n unreadable sector(s) is lost, starting with %1.", nullptr,
                              plural(otherData.size())),
                       geometry.label(otherData.front()));
    }
    return losses;
}

} // namespace

FormatInfo DiskFormat::diskInfo(const QString &id, const QString &name, const QStringList &extensions)
{
    return {id, name, extensions, Medium::Disk, commodoreMachine()};
}

Properties DiskFormat::createOptions() const
{
    Properties options{Property::text("name", Tr::tr("Name"), {"NEW DISK", &petsciiUpper()}, cbmNameLength),
                       Property::text("id", Tr::tr("ID"), {"00", &petsciiUpper()}, Volume::idLength)};
    if (m_drive == Drive::Cbm1541) {
        const DriveTraits &traits = traitsOf(m_drive);
        options.push_back(Property::number("tracks", Tr::tr("Tracks"), traits.usualTracks,
                                           {traits.usualTracks, tracksFor(traits.mostTracks)}));
        options.push_back(
            Property::choice("bam", Tr::tr("BAM beyond track 35"), "speeddos", extendedBamChoices()));
    }
    return options;
}

Result<ContainerPtr> DiskFormat::create(const QString &, const Options &options) const
{
    const int usual = traitsOf(m_drive).usualTracks;
    const int tracks = options.contains("tracks") ? static_cast<int>(options["tracks"].number()) : usual;
    if (tracksFor(tracks) != tracks) {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("This format cannot have %1 tracks; the next that it can have is %2."),
                         tracks, tracksFor(tracks)));
    }
    Disk disk = blankDisk(Geometry::of(m_drive, tracks), options["name"].encoded(petsciiUpper()),
                          options["id"].encoded(petsciiUpper()),
                          tracks > usual ? extendedBamNamed(options["bam"].text()) : ExtendedBam::None);
    if (options["error_bytes"].flag())
        disk.addErrorBytes();
    return encode(disk).map(DosContainer::of);
}

std::optional<Result<Conversion>> DiskFormat::copyMedium(const Container &source) const
{
    const auto *container = dynamic_cast<const DosContainer *>(&source);
    if (!container || container->image()->disk().geometry().drive() != m_drive)
        return std::nullopt;
    const ImagePtr &image = container->image();
    if (image->formatId() == info().id)
        return Conversion{DosContainer::of(image)};
    const Disk &disk = image->disk();
    return encode(disk.withTracks(tracksFor(disk.geometry().tracks()))).map([&](const ImagePtr &copy) {
        return Conversion{DosContainer::of(copy), lossesBetween(disk, copy->disk()) + image->extras()};
    });
}

QString variantText(const QString &formatName, const Disk &disk)
{
    return fill(Tr::tr("%1, %2 tracks"), formatName, disk.geometry().tracks());
}

QByteArray idOf(const Disk &disk)
{
    const Volume volume = Volume::ofDisk(disk);
    return disk.sector(volume.header).sliced(volume.idOffset(), Volume::idLength).toByteArray();
}

} // namespace shoebox::commodore::disk
