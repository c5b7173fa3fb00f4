#pragma once

#include "model/files/image.h"

/// Reading many entries at the least cost.
namespace shoebox::model {

/// Gets an entry's whole content, or why it is unreadable. Never called from two threads at once.
using ContentVisitor = std::function<Status(EntryId, const Result<Blob> &)>;

/// Visits the entries that are not folders, in any order. Only a few contents are held at a time.
[[nodiscard]] Status readContents(const Container &container, std::span<const EntryId> ids,
                                  Progress &progress, const ContentVisitor &visit);

[[nodiscard]] Result<QByteArray> sha256Of(const Blob &content);

[[nodiscard]] EntryIds allEntries(const Listing &listing);

/// By track, then side, then sector number: the order in which a disk is hashed.
[[nodiscard]] std::vector<SectorId> sectorsByAddress(const SectorLayout &layout);

} // namespace shoebox::model
