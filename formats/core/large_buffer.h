#pragma once

#include <QByteArray>

namespace shoebox {

/// Uninitialised bytes that are about to be filled. For megabytes it asks the system for large pages, since
/// faulting in small ones takes longer than most parsers do.
[[nodiscard]] QByteArray largeBuffer(qint64 size);

} // namespace shoebox
