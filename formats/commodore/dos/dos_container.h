#pragma once

#include "formats/commodore/dos/file_system.h"
#include "formats/commodore/dos/image.h"

namespace shoebox::commodore::disk {

/// A Commodore disk in any image format. An edit changes a copy of the disk, has the image store that, and
/// reads the file system anew.
class DosContainer final : public Container, public Sectors {
public:
    explicit DosContainer(ImagePtr image);
    [[nodiscard]] static ContainerPtr of(ImagePtr image);

    [[nodiscard]] const ImagePtr &image() const { return m_image; }

    [[nodiscard]] const Listing &listing() const override { return m_listing; }
    [[nodiscard]] Capabilities capabilities() const override;
    [[nodiscard]] QString restriction() const override;
    [[nodiscard]] const Charset &charset() const override;

    [[nodiscard]] Status read(EntryId id, const Sink &sink, Progress &progress) const override;
    [[nodiscard]] File describe(EntryId id) const override;
    [[nodiscard]] std::optional<Screen> directory(std::optional<EntryId> folder) const override;

    [[nodiscard]] Result<Fit> fit(const Arrival &arrival, const Placement &placement) const override;
    [[nodiscard]] Edited add(std::span<const Arrival> arrivals, const Placement &placement) const override;
    [[nodiscard]] Edited remove(std::span<const EntryId> ids) const override;
    [[nodiscard]] Edited rename(EntryId id, const QString &name) const override;
    [[nodiscard]] Edited replace(EntryId id, const Blob &data) const override;
    [[nodiscard]] Edited reorder(std::span<const EntryId> order) const override;
    [[nodiscard]] std::vector<File> separators() const override;

    [[nodiscard]] Properties properties() const override;
    [[nodiscard]] Edited setProperty(const Setting &setting) const override;
    [[nodiscard]] Properties entryProperties(EntryId id) const override;
    [[nodiscard]] Edited setEntryProperty(EntryId id, const Setting &setting) const override;

    [[nodiscard]] Result<Findings> check(Progress &progress) const override;
    [[nodiscard]] Edited repair(std::span<const Repair> repairs, Progress &progress) const override;
    [[nodiscard]] std::vector<Remnant> remnants() const override;
    [[nodiscard]] Edited restore(std::span<const std::size_t> positions) const override;

    [[nodiscard]] Status save(QIODevice &device, Progress &progress) const override;
    [[nodiscard]] Result<std::vector<Part>> parts(const QString &name) const override;
    [[nodiscard]] QStringList strayParts(const QString &name) const override
    {
        return m_image->strayParts(name);
    }

    [[nodiscard]] const Sectors *sectors() const override { return this; }
    [[nodiscard]] const SectorLayout &layout() const override { return disk().geometry().layout(); }
    [[nodiscard]] QByteArray readSector(SectorId id) const override;
    [[nodiscard]] Edited writeSector(SectorId id, const QByteArray &data) const override;
    [[nodiscard]] std::vector<SectorUse> usage() const override;
    [[nodiscard]] std::vector<SectorId> chain(EntryId id) const override;
    [[nodiscard]] std::vector<Field> fields(SectorId id) const override;
    [[nodiscard]] Properties sectorProperties(SectorId id) const override;
    [[nodiscard]] Edited setSectorProperty(SectorId id, const Setting &setting) const override;

private:
    [[nodiscard]] const Disk &disk() const { return m_fileSystem.disk(); }
    [[nodiscard]] Entry entryOf(const Item &item) const;
    [[nodiscard]] Edited with(const Result<Disk> &edited) const;
    /// As with(), for an edit of files that makes `change` more entries, or fewer.
    [[nodiscard]] Edited withFiles(const Result<Disk> &edited, qint64 change = 0) const;

    ImagePtr m_image;
    FileSystem m_fileSystem;
    Listing m_listing;
};

} // namespace shoebox::commodore::disk
