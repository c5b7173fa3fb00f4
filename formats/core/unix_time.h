#pragma once

#include <QDateTime>

#include <algorithm>

namespace shoebox {

[[nodiscard]] inline QDateTime unixTime(qint64 seconds)
{
    // Staying in UTC spares a look at the time zone for each member.
    static const QDateTime epoch = QDateTime::fromSecsSinceEpoch(0).toUTC();
    constexpr qint64 year9999 = 253'402'300'799;
    return epoch.addSecs(std::clamp(seconds, -year9999, year9999));
}

} // namespace shoebox
