#pragma once

#include <QString>

#include <vector>

namespace shoebox::commodore::disk {

/// What the drive reports for a sector. The values are those of an image's error bytes; others occur.
enum class ReadError : quint8 {
    None = 1,
    NoHeader,
    NoSync,
    NoData,
    DataChecksum,
    Decoding,
    Verify,
    WriteProtect,
    HeaderChecksum,
    LongData,
    WrongId,
    NotReady = 15,
};

/// Some images have 0 for a good sector, and some the DOS's own error number.
[[nodiscard]] ReadError readErrorOf(quint8 errorByte);
[[nodiscard]] std::vector<ReadError> allReadErrors();

/// "none", "23".
[[nodiscard]] QString errorId(ReadError error);
/// "23, checksum error in the data".
[[nodiscard]] QString errorText(ReadError error);

} // namespace shoebox::commodore::disk
