#pragma once

#include "formats/core/blob.h"

#include <optional>
#include <vector>

namespace shoebox::model {

struct HostEntry {
    enum class Kind { File, Folder, LinkToFolder, Other };

    QString name;
    Kind kind = Kind::Other;

    [[nodiscard]] bool isHidden() const { return name.startsWith(u'.'); }
};

/// Sorted by name.
[[nodiscard]] Result<std::vector<HostEntry>> listHostFolder(const QString &path);
[[nodiscard]] QString pathIn(const QString &folder, const QString &name);
/// A sentence on a path that leads to nothing.
[[nodiscard]] QString absenceOf(const QString &path);

/// A small file is read at once; a large one stays open and is read as needed.
[[nodiscard]] Result<Blob> readHostFile(const QString &path);

} // namespace shoebox::model
