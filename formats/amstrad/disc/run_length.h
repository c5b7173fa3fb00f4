#pragma once

#include <QByteArray>

/// The run-length code of Xexor ARC: "E5 00" is one &E5, "E5 n v" is n times v, any other byte is itself.
namespace shoebox::amstrad {

/// Packs the runs that WinAPE packs: three bytes or more, and two of &E5.
[[nodiscard]] QByteArray packRuns(QByteArrayView data);
/// Stops after `limit` bytes, even inside a run.
[[nodiscard]] QByteArray unpackRuns(QByteArrayView packed, int limit);
/// The size of what unpackRuns() gives.
[[nodiscard]] int unpackedSize(QByteArrayView packed, int limit);

} // namespace shoebox::amstrad
