#pragma once

#include "formats/core/blob.h"
#include "formats/core/charset.h"

#include <QDateTime>
#include <QVariantMap>

namespace shoebox {

/// A file on its way between containers, or to or from the host.
///
/// `hostName` and `data` are all that two families share, and together restore a file's name and type.
/// Within a family, `attributes` carries the rest.
struct File {
    /// One path component, such as "intro.prg". The host layer makes it safe and distinct.
    QString hostName;
    Blob data;
    /// Keys start with the family ("cbm.locked"). Values are plain, so that they cross to another process.
    QVariantMap attributes;
    std::optional<QDateTime> modified;
};

/// An attribute for what neither the host name nor the data holds: the id of the machine whose containers
/// keep it, and a sentence that says to the user what others lose.
constexpr QLatin1String nativeOnlyAttribute("native_only");

/// A file to be added, with what the user asked for beyond it.
struct Arrival {
    File file;
    std::optional<QString> name;
    std::optional<QString> type;
    std::optional<int> recordSize;
    /// From 2 up, the container works this number into the name, to keep both of two namesakes.
    int copy = 1;
    /// The folders, below the place of the drop, that it lies in. Containers without folders get none.
    QStringList folders;
    /// A folder of this name, not a file. Only containers that can create folders get these.
    bool isFolder = false;
};

/// What would become of an arriving file.
struct Fit {
    Name name;
    /// One sentence for each thing that cannot be kept.
    QStringList losses;
    /// Separator lines and the like may repeat, and never clash.
    bool mayRepeat = false;
    /// As Entry::area.
    int area = 0;
};

} // namespace shoebox
