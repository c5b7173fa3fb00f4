#pragma once

#include "formats/core/limits.h"
#include "formats/core/result.h"

/// The limits of this family. docs/formats/freearc.md states them for users.
namespace shoebox::freearc::bounds {

/// Of a dictionary, window or model. FreeArc is a 32-bit program and cannot use more.
constexpr qint64 window = 2047 * limits::MiB;
/// Of a chunk that a method decodes as a whole.
constexpr qint64 chunk = 1024 * limits::MiB;
/// Of all methods of a chain together.
constexpr qint64 chainMemory = 4096 * limits::MiB;
constexpr qint64 chainText = 2047;
constexpr qint64 chainMethods = 16;
constexpr qint64 keyIterations = 1'000'000;
/// Of a directory or footer, decoded; and of all paths together.
constexpr qint64 controlBlock = 256 * limits::MiB;
/// Of all entries together.
constexpr qint64 content = qint64{1} << 48;

/// Refuses a claim on memory above `limit`.
[[nodiscard]] Status check(QByteArrayView method, qint64 claimed, qint64 limit);

} // namespace shoebox::freearc::bounds
