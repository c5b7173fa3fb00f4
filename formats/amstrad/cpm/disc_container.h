#pragma once

#include "formats/amstrad/cpm/editor.h"
#include "formats/core/container.h"

namespace shoebox::amstrad {

/// A disc image of any format, with its CP/M files if it has any.
class DiscContainer final : public ImageContainer, public Sectors {
public:
    explicit DiscContainer(DiscImagePtr image);
    [[nodiscard]] static Edited over(const Result<DiscImagePtr> &image);

    [[nodiscard]] const DiscImage &disc() const { return *m_image; }

    const Listing &listing() const override { return m_listing; }
    Capabilities capabilities() const override;
    QString restriction() const override;
    const Charset &charset() const override;

    QByteArray image() const override { return m_image->bytes(); }
    QByteArray entryBytes(EntryId id) const override { return volume().read(fileOf(id)); }
    File describe(EntryId id) const override;
    qint64 trueSize(EntryId id) const override { return fileOf(id).trueSize(); }
    std::optional<Screen> directory(std::optional<EntryId> folder) const override;

    Result<Fit> fit(const Arrival &arrival, const Placement &placement) const override;
    Edited add(std::span<const Arrival> arrivals, const Placement &placement) const override;
    Edited remove(std::span<const EntryId> ids) const override;
    Edited rename(EntryId id, const QString &name) const override;
    Edited replace(EntryId id, const Blob &data) const override;
    Edited reorder(std::span<const EntryId> order) const override;

    Properties properties() const override;
    Properties entryProperties(EntryId id) const override;
    Edited setEntryProperty(EntryId id, const Setting &setting) const override;

    Result<Findings> check(Progress &progress) const override;
    Edited repair(std::span<const Repair> repairs, Progress &progress) const override;
    std::vector<Remnant> remnants() const override;
    Edited restore(std::span<const std::size_t> positions) const override;

    const Sectors *sectors() const override { return this; }
    const SectorLayout &layout() const override { return m_image->layout(); }
    QByteArray readSector(SectorId id) const override { return m_image->read(id); }
    Edited writeSector(SectorId id, const QByteArray &data) const override;
    std::vector<SectorUse> usage() const override;
    std::vector<SectorId> chain(EntryId id) const override;
    std::vector<Field> fields(SectorId id) const override;
    Properties sectorProperties(SectorId id) const override;
    Edited setSectorProperty(SectorId id, const Setting &setting) const override;

private:
    [[nodiscard]] const Volume &volume() const { return m_volume.value(); }
    [[nodiscard]] const CpmFile &fileOf(EntryId id) const { return volume().files().at(indexOf(id)); }
    void listFiles();
    [[nodiscard]] Edited edit(const std::function<Status(Editor &)> &change, std::size_t removals = 0) const;
    [[nodiscard]] Edited renamed(EntryId id, const FileName &name) const;

    DiscImagePtr m_image;
    std::optional<Volume> m_volume;
    Listing m_listing;
};

} // namespace shoebox::amstrad
