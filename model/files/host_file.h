#pragma once

#include "formats/core/blob.h"

#include <QDateTime>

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

/// What a host file was like when it was read or written, to notice that another program changed it.
struct Stamp {
    QString path;
    Blob content;
    /// Only for a file too large to compare.
    std::optional<QDateTime> modified;

    [[nodiscard]] static Result<Stamp> take(const QString &path);
    [[nodiscard]] bool isCurrent() const;
};
using Stamps = std::vector<Stamp>;

enum class Overwrite {
    Unchanged, ///< only files that have a stamp and still agree with it
    Anything,
};

struct HostWrite {
    QString path;
    std::function<Status(QIODevice &)> write;
};

/// Writes all files or none, each atomically, keeping permissions and symbolic links.
[[nodiscard]] Status writeHostFiles(const std::vector<HostWrite> &files, Overwrite overwrite,
                                    const Stamps &known = {});
/// The same for one file whose content is streamed.
[[nodiscard]] Status writeHostFile(const QString &path, Overwrite overwrite,
                                   const std::function<Status(const Sink &)> &produce);

} // namespace shoebox::model
