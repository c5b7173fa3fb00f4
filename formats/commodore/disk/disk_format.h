#pragma once

#include "formats/commodore/dos/image.h"
#include "formats/core/format.h"

namespace shoebox::commodore::disk {

/// What all formats of disk images share: creating is storing a blank disk, converting is storing another's.
class DiskFormat : public Format {
public:
    explicit DiskFormat(Drive drive)
        : m_drive(drive)
    {
    }

    [[nodiscard]] Properties createOptions() const override;
    [[nodiscard]] Result<ContainerPtr> create(const QString &name, const Options &options) const override;
    [[nodiscard]] std::optional<Result<Conversion>> copyMedium(const Container &source) const final;

protected:
    [[nodiscard]] Drive drive() const { return m_drive; }
    [[nodiscard]] static FormatInfo diskInfo(const QString &id, const QString &name,
                                             const QStringList &extensions);

    /// How many tracks an image gets for a disk that has `tracks`.
    [[nodiscard]] virtual int tracksFor(int tracks) const { return tracks; }
    /// As much of the disk as the format can hold. It has tracksFor() tracks, and nothing is missing.
    [[nodiscard]] virtual Result<ImagePtr> encode(const Disk &disk) const = 0;

private:
    Drive m_drive;
};

/// "D64, 35 tracks".
[[nodiscard]] QString variantText(const QString &formatName, const Disk &disk);
/// The ID in the header.
[[nodiscard]] QByteArray idOf(const Disk &disk);

} // namespace shoebox::commodore::disk
