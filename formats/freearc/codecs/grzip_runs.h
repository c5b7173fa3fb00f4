#pragma once

#include <QByteArray>

#include <optional>

namespace shoebox::freearc::grzip {

/// How the list of byte values is kept in order.
enum class Ranking { MoveToFront, Weighted };

/// The entropy stage of grzip. Nothing if the data is damaged or gives more than `most` bytes.
[[nodiscard]] std::optional<QByteArray> decodeRuns(QByteArrayView coded, Ranking ranking, qint64 most);

} // namespace shoebox::freearc::grzip
