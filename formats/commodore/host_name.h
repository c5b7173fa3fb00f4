#pragma once

#include "formats/commodore/cbm_file.h"

namespace shoebox::commodore {

/// A name that is safe on any host, and from which fromHostName() restores name, type and record size.
[[nodiscard]] QString hostNameOf(const CbmFile &file);
/// hostNameOf() without the extension.
[[nodiscard]] QString hostStemOf(const CbmFile &file);

/// The name, type and record size that a host file's name stands for. The name may be too long.
/// Given the file's size, it takes an extension such as .lab for a record size only if the records are whole.
[[nodiscard]] CbmFile fromHostName(const QString &hostName, std::optional<qint64> size = {});

/// PETSCII that a C64 user can type in a DOS command, as near to `text` as there is. %XX gives that byte.
[[nodiscard]] QByteArray typeableName(QStringView text);

} // namespace shoebox::commodore
