#pragma once

#include "formats/commodore/tape/tape.h"
#include "formats/core/container.h"

namespace shoebox::commodore::tape {

/// A tape's items as entries, and its blocks as regions.
class TapContainer final : public ImageContainer {
public:
    explicit TapContainer(Tape tape);
    [[nodiscard]] static Edited of(Result<Tape> tape);

    [[nodiscard]] const Tape &tape() const { return m_tape; }
    /// For each block, what it is: "Header of GAME".
    [[nodiscard]] QStringList blockNames() const;

    [[nodiscard]] const Listing &listing() const override { return m_listing; }
    [[nodiscard]] Capabilities capabilities() const override;
    [[nodiscard]] const Charset &charset() const override;
    [[nodiscard]] QByteArray image() const override { return m_tape.image().bytes(); }
    [[nodiscard]] QByteArray entryBytes(EntryId id) const override;
    [[nodiscard]] File describe(EntryId id) const override;

    [[nodiscard]] Result<Fit> fit(const Arrival &arrival, const Placement &placement) const override;
    [[nodiscard]] Properties addOptions() const override;
    [[nodiscard]] Edited add(std::span<const Arrival> arrivals, const Placement &placement) const override;
    [[nodiscard]] Edited remove(std::span<const EntryId> ids) const override;
    [[nodiscard]] Edited rename(EntryId id, const QString &name) const override;
    [[nodiscard]] Edited replace(EntryId id, const Blob &data) const override;
    [[nodiscard]] Edited reorder(std::span<const EntryId> order) const override;

    [[nodiscard]] Properties properties() const override;
    [[nodiscard]] Edited setProperty(const Setting &setting) const override;
    [[nodiscard]] Properties entryProperties(EntryId id) const override;
    [[nodiscard]] Edited setEntryProperty(EntryId id, const Setting &setting) const override;

    [[nodiscard]] std::vector<Region> regions() const override;
    [[nodiscard]] Result<Blob> readRegion(RegionId id) const override;
    [[nodiscard]] Properties regionProperties(RegionId id) const override;

    [[nodiscard]] Edited repair(std::span<const Repair> repairs, Progress &progress) const override;
    [[nodiscard]] std::vector<Product> products() const override;
    [[nodiscard]] Status produce(const QString &id, const Options &options, const Sink &sink,
                                 Progress &progress) const override;

private:
    [[nodiscard]] const Item &item(EntryId id) const { return m_tape.items().at(indexOf(id)); }
    /// Refuses an undecoded stretch.
    [[nodiscard]] Result<Header> editableHeader(EntryId id) const;
    [[nodiscard]] QString timeText(qint64 cycles) const;

    Tape m_tape;
    Listing m_listing;
};

} // namespace shoebox::commodore::tape
