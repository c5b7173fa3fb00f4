#pragma once

#include "formats/commodore/cbm_file.h"
#include "formats/core/limits.h"

namespace shoebox::commodore {

/// Far more than any Commodore medium holds, and little enough to load before room is considered.
constexpr qint64 largestCbmFile = limits::inMemory;

/// Refuses more than largestCbmFile.
[[nodiscard]] Result<QByteArray> loadForCommodore(const Blob &data);

/// In hex digits, the bytes after the name in a tape header. Loaders keep code there.
constexpr auto fillerAttribute = "cbm.tape_filler";

/// What a kind of container can store about a file. The defaults are those of a disk.
struct Holding {
    /// A file of another type becomes the first of SEQ and PRG that is held. REL files and separator lines
    /// are refused instead.
    std::vector<CbmType> types{allCbmTypes.begin(), allCbmTypes.end()};
    /// Whether a file can be locked or unclosed.
    bool flags = true;
    /// Without this, a GEOS file becomes a plain PRG that holds the CVT.
    bool geos = true;
    /// Whether a line of any type can be without data and show any block count.
    bool separators = true;
    /// The bytes that reading strips from the end of a name.
    QByteArray namePadding = "\xA0";
    /// The bytes that a name cannot contain. Each becomes a hyphen.
    QByteArray forbiddenInName;
    bool tapeFiller = false;
};

/// An arrival as a container will store it.
struct Admitted {
    CbmFile file;
    /// One sentence for each thing that cannot be kept. Containers add their own.
    QStringList losses;

    [[nodiscard]] Fit fit() const { return {file.shownName(), losses, file.isSeparator()}; }
};

/// Makes a Commodore file of an arrival from anywhere, or says why that cannot be done. A host file in P00 or
/// CVT form is unwrapped. The data of a GEOS file passes parseCvt(), and has the file's name and type in it.
[[nodiscard]] Result<Admitted> admit(const Arrival &arrival, const Holding &holding = {});

} // namespace shoebox::commodore
