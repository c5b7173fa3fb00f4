#pragma once

#include "formats/core/format.h"
#include "formats/core/preview.h"

namespace shoebox {

/// What a viewer is shown: an entry, or a whole container.
struct Subject {
    /// The container itself, or the one that holds the entry. Null for a bare host file.
    ContainerPtr container;
    /// Absent when the subject is the container.
    std::optional<File> file;
    /// The file's data, up to `limit` bytes.
    QByteArray bytes;
    /// As Entry::address.
    std::optional<qint64> address;

    static constexpr qint64 limit = qint64{2} * 1024 * 1024;
};

struct ViewerInfo {
    QString id;
    QString name;
};

/// Shows what is inside a file. It trusts nothing there: cut-off content is shown as far as it goes.
class Viewer {
public:
    virtual ~Viewer() = default;

    [[nodiscard]] virtual ViewerInfo info() const = 0;
    /// The surest viewer opens first; all that do not say No are offered.
    [[nodiscard]] virtual Confidence probe(const Subject &subject) const = 0;
    /// Such as a screen mode, with the defaults that suit this subject.
    [[nodiscard]] virtual Properties options(const Subject &) const { return {}; }
    [[nodiscard]] virtual Result<Preview> show(const Subject &subject, const Options &options) const = 0;
};

} // namespace shoebox
