#pragma once

#include "formats/core/path_archive.h"
#include "formats/freearc/regions.h"
#include "formats/freearc/settings.h"

#include <mutex>

namespace shoebox::freearc {

/// An open FreeArc archive. Its blocks and its health are those of the stored bytes; edits show there once
/// they are saved.
class Archive final : public PathArchive {
public:
    /// What all edited copies share.
    struct Stored {
        Layout layout;
        /// Made when first asked for, which a mere listing never does.
        mutable std::once_flag stretchesMade;
        mutable std::vector<Stretch> stretches;
    };

    [[nodiscard]] static Result<std::shared_ptr<const Archive>> open(Layout layout);
    Archive(std::shared_ptr<const Stored> stored, PathTree tree, Settings settings);

    [[nodiscard]] Capabilities capabilities() const override;
    [[nodiscard]] QString restriction() const override;

    [[nodiscard]] Result<Fit> fit(const Arrival &arrival, const Placement &placement) const override;
    [[nodiscard]] Edited rename(EntryId id, const QString &name) const override;

    [[nodiscard]] Properties properties() const override;
    [[nodiscard]] Edited setProperty(const Setting &setting) const override;
    [[nodiscard]] Properties entryProperties(EntryId id) const override;

    [[nodiscard]] std::vector<Region> regions() const override;
    [[nodiscard]] Result<Blob> readRegion(RegionId id) const override;
    [[nodiscard]] Properties regionProperties(RegionId id) const override;

    [[nodiscard]] Result<Findings> check(Progress &progress) const override;
    [[nodiscard]] Edited repair(std::span<const Repair> repairs, Progress &progress) const override;

private:
    [[nodiscard]] Edited withTree(PathTree tree) const override;
    [[nodiscard]] Status readOriginal(std::size_t origin, const Sink &sink,
                                      Progress &progress) const override;
    [[nodiscard]] Status readOriginals(std::span<const std::size_t> origins, const OriginRecipient &recipient,
                                       Progress &progress) const override;
    [[nodiscard]] Status write(QIODevice &device, Progress &progress) const override;

    [[nodiscard]] Edited editedTo(Members members, Settings settings) const;
    [[nodiscard]] const Layout &layout() const { return m_stored->layout; }
    [[nodiscard]] const std::vector<Stretch> &stretches() const;

    std::shared_ptr<const Stored> m_stored;
    Settings m_settings;
    bool m_hasUnknownBlocks;
};

} // namespace shoebox::freearc
