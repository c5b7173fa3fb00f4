#pragma once

#include "model/files/image.h"

namespace shoebox::model {

/// Files on their way into a container, in order.
struct Cargo {
    std::vector<Arrival> arrivals;
    /// A sentence for each file that does not travel whole.
    QStringList problems;

    void append(Cargo more);
    /// For another running program.
    [[nodiscard]] Result<QByteArray> serialized() const;
    [[nodiscard]] static Result<Cargo> deserialized(const QByteArray &bytes);
};

/// Entries, with all that is in the folders among them. Fails if one cannot be read.
[[nodiscard]] Result<Cargo> cargoFromImage(const Image &image, std::span<const EntryId> ids,
                                           Progress &progress);

/// Host files, and folders with all that is in them.
[[nodiscard]] Result<Cargo> cargoFromHost(const QStringList &paths, Progress &progress);

} // namespace shoebox::model
