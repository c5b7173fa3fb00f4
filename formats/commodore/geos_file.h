#pragma once

#include "formats/commodore/cbm_file.h"

namespace shoebox::commodore {

/// The values are those of byte $17 of a directory entry.
enum class GeosStructure : quint8 { Sequential, Vlir };

/// One of the 127 chains of a VLIR file.
struct GeosRecord {
    enum class State {
        Unused, ///< 00 00 in the index
        Empty,  ///< 00 FF in the index
        Used,
    };

    State state = State::Unused;
    QByteArray data;

    bool operator==(const GeosRecord &) const = default;
};

/// All that a GEOS file consists of, apart from where it lies.
struct GeosFile {
    static constexpr std::size_t recordCount = 127;

    /// ASCII, without padding.
    QByteArray name;
    CbmType type = CbmType::Usr;
    bool locked = false;
    bool closed = true;
    GeosStructure structure = GeosStructure::Sequential;
    /// Byte $18 of the directory entry.
    quint8 geosType = 0;
    /// Bytes $19-$1D: year, month, day, hour, minute.
    QByteArray date;
    /// The 254 bytes of the info block, without its link.
    QByteArray info;
    /// Of a sequential file.
    QByteArray data;
    /// Of a VLIR file. Those that are missing at the end count as unused.
    std::vector<GeosRecord> records;

    /// What it takes on a disk, with info block and index.
    [[nodiscard]] qint64 blocks() const;
    bool operator==(const GeosFile &) const = default;
};

/// Whether `bytes` start as a CVT file does. The first 64 are enough.
[[nodiscard]] bool hasCvtSignature(QByteArrayView bytes);
/// The directory fields and as much of the info block as there is; no data or records.
[[nodiscard]] GeosFile parseCvtHeader(QByteArrayView cvt);
/// Fails if it is no CVT, or is cut off. A VLIR file has all 127 records.
[[nodiscard]] Result<GeosFile> parseCvt(QByteArrayView cvt);
/// Fails if a record has more blocks than CVT can count.
[[nodiscard]] Result<QByteArray> buildCvt(const GeosFile &file);

/// The GEOS file that `cvt` holds, with the name, type and flags found in it.
[[nodiscard]] CbmFile cbmFileOfCvt(const QByteArray &cvt);
/// The data of a GEOS file, with the name, type and flags in it made those of `file`.
[[nodiscard]] QByteArray cvtOf(const CbmFile &file);

} // namespace shoebox::commodore
