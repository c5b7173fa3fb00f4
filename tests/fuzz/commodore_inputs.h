#pragma once

#include "formats/core/format.h"

/// Disks and tapes are too large to be the input of a fuzzer, so the input says how to make one.
namespace shoebox::fuzz {

/// The first byte chooses a disk that has every kind of entry, and each four bytes after it damage that
/// where it matters.
[[nodiscard]] Source patchedDisk(QByteArrayView input);
[[nodiscard]] QByteArrayList patchedDiskSeeds();

/// The input is a G64 with few sectors, or the part of a ZipCode set that has the directory.
[[nodiscard]] Source encodedDisk(const QByteArray &input);
[[nodiscard]] QByteArrayList encodedDiskSeeds();

/// The input is a TAP file, or a script of blocks, tones and damage. Checksums come out right.
[[nodiscard]] Source scriptedTape(const QByteArray &input);
[[nodiscard]] QByteArrayList scriptedTapeSeeds();

} // namespace shoebox::fuzz
