#pragma once

#include "formats/amstrad/tape/tape.h"
#include "formats/core/file.h"

/// Files as they leave and reach a tape.
namespace shoebox::amstrad {

/// What an arrival is on tape.
struct TapeFile {
    Fit fit;
    /// Absent for the blocks of a custom loader, which `data` then holds as they are.
    std::optional<LoadInfo> load;
    QByteArray data;
};

[[nodiscard]] Name itemName(const TapeItem &item);
[[nodiscard]] File describeItem(const TapeItem &item);
[[nodiscard]] Result<TapeFile> admitToTape(const Arrival &arrival);
[[nodiscard]] Result<QByteArray> typedTapeName(const QString &text);
/// Whether `bytes` are whole blocks that make one custom item.
[[nodiscard]] bool isCustomItem(const QByteArray &bytes);

} // namespace shoebox::amstrad
