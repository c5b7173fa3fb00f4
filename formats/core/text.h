#pragma once

#include <QCoreApplication>
#include <QString>

#include <concepts>

namespace shoebox {

namespace detail {
inline const QString &asText(const QString &text)
{
    return text;
}
QString asText(std::integral auto number)
{
    return QString::number(number);
}
} // namespace detail

/// Fills %1, %2 ... with strings and integers in one pass. Chained arg() calls would take a "%2" inside
/// a file's name for a placeholder.
template <class... Args>
[[nodiscard]] QString fill(const QString &pattern, const Args &...args)
{
    return pattern.arg(detail::asText(args)...);
}

/// Upper-case hex digits with no prefix.
[[nodiscard]] QString hexDigits(quint64 value, int width);

/// "%1B": how names show a byte that has no character.
[[nodiscard]] QString escapedByte(quint8 byte);

/// The text with control and direction-changing characters escaped, safe for a terminal or a label.
[[nodiscard]] QString printable(const QString &text);

/// "812 bytes", "170.8 KiB".
[[nodiscard]] QString sizeText(qint64 bytes);

/// "3:07".
[[nodiscard]] QString durationText(double seconds);

/// A count for the plural argument of tr().
[[nodiscard]] int plural(std::integral auto count)
{
    return static_cast<int>(std::min<quint64>(static_cast<quint64>(count), std::numeric_limits<int>::max()));
}

struct CoreText {
    Q_DECLARE_TR_FUNCTIONS(shoebox::CoreText)
};

} // namespace shoebox
