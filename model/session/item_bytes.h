#pragma once

#include "model/session/tree_item.h"

/// The bytes behind a row of the tree, for the hex editor and the viewers.
namespace shoebox::model {

[[nodiscard]] bool hasBytes(const Item &item);
/// `item.inner` stands for the state of a host file that is open.
[[nodiscard]] Result<Blob> readBytes(const Item &item, Progress &progress);
/// What the same row holds in `savedRoot`, an earlier state of its document. Nothing if it is not there.
[[nodiscard]] std::optional<Blob> savedBytes(const Item &item, const ImagePtr &savedRoot, Progress &progress);

/// Why its bytes cannot be overwritten, if so.
[[nodiscard]] std::optional<QString> obstacleToPatching(const Item &item);

struct Patch {
    qint64 offset = 0;
    QByteArray bytes;
};
[[nodiscard]] Edited patchBytes(const Item &item, std::span<const Patch> patches, Progress &progress);

} // namespace shoebox::model
