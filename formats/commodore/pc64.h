#pragma once

#include "formats/commodore/cbm_file.h"

/// The wrapper of the PC64 emulator, known as P00: a signature, the name padded with $00 or $A0, a zero, the
/// record size, then the data. The type is not stored: it is the first letter of the host file's extension.
namespace shoebox::commodore::pc64 {

constexpr qint64 nameOffset = 8;
constexpr qint64 recordSizeOffset = 25;
constexpr qint64 headerSize = 26;

[[nodiscard]] bool hasSignature(QByteArrayView bytes);
/// The type that an extension such as .p00 or .S01 stands for.
[[nodiscard]] std::optional<CbmType> typeOfHostName(const QString &hostName);
[[nodiscard]] CbmFile unwrap(QByteArrayView bytes, CbmType type);
[[nodiscard]] QByteArray wrap(const CbmFile &file);
/// The name of at most eight characters that PC64 gives the host file, with its extension.
[[nodiscard]] QString hostName(const CbmFile &file);

} // namespace shoebox::commodore::pc64
