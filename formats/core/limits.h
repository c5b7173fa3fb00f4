#pragma once

#include <QtGlobal>

/// Limits that hold for all formats. docs/formats.md states them for users.
namespace shoebox::limits {

constexpr qint64 KiB = 1024;
constexpr qint64 MiB = 1024 * KiB;

constexpr int nestingDepth = 16;
constexpr qint64 entries = 1'000'000;
/// Data up to this size is held in memory; anything larger stays in a file.
constexpr qint64 inMemory = 16 * MiB;
/// The most that Blob::readAll() loads, and so the largest image of a format that is parsed in memory.
constexpr qint64 wholeImage = 256 * MiB;

} // namespace shoebox::limits
