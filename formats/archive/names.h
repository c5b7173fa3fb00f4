#pragma once

#include "formats/core/charset.h"

namespace shoebox::archive {

/// The character set of the IBM PC.
[[nodiscard]] const Charset &cp437Charset();

[[nodiscard]] bool isAscii(QByteArrayView bytes);
/// A name whose character set is not stated: UTF-8 if it is valid as that, since little else is.
[[nodiscard]] Name guessedName(const QByteArray &bytes, const Charset &otherwise);
/// The name of a packed file without its last extension; "a.tgz" gives "a.tar".
[[nodiscard]] QString unpackedName(const QString &fileName);

} // namespace shoebox::archive
