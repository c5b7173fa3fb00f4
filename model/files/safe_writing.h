#pragma once

#include "model/files/host_file.h"

#include <QDateTime>

/// Writing to the host so that the old file or the new one is always there, whole.
namespace shoebox::model {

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
