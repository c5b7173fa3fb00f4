#include "formats/freearc/codecs/method.h"

#include <algorithm>

namespace shoebox::freearc {
namespace {

constexpr int hugeBits = 50;
constexpr qint64 hugeValue = qint64{1} << hugeBits;

struct Quantity {
    qint64 number = 0;
    QByteArrayView unit;
};

std::optional<Quantity> quantityAfter(QByteArrayView parameter, QByteArrayView prefix)
{
    if (!parameter.startsWith(prefix))
        return std::nullopt;
    Quantity found{.unit = parameter.sliced(prefix.size())};
    const qsizetype length = found.unit.size();
    while (!found.unit.isEmpty() && found.unit.front() >= '0' && found.unit.front() <= '9') {
        found.number = std::min(found.number * 10 + (found.unit.front() - '0'), hugeValue);
        found.unit = found.unit.sliced(1);
    }
    return found.unit.size() < length ? std::optional(found) : std::nullopt;
}

/// Only a unit's first letter counts. After a prefix, a number without a unit is a power of two.
std::optional<qint64> bytesOf(const Quantity &quantity, bool hasPrefix)
{
    if (quantity.unit.isEmpty() || quantity.unit.front() == '^') {
        if (!hasPrefix)
            return std::nullopt;
        return qint64{1} << std::min<qint64>(quantity.number, hugeBits);
    }
    const qsizetype power = QByteArrayView("bkmg").indexOf(quantity.unit.front());
    if (power < 0)
        return std::nullopt;
    return std::min(quantity.number, hugeValue >> (10 * power)) << (10 * power);
}

} // namespace

Method Method::parse(const QByteArray &text)
{
    Method method{.parameters = text.split(':')};
    method.name = method.parameters.takeFirst();
    for (QByteArray &parameter : method.parameters) {
        // A star marks a parameter that a reader may ignore.
        if (parameter.startsWith('*'))
            parameter.remove(0, 1);
    }
    return method;
}

std::vector<Method> Method::parseChain(const QByteArray &text)
{
    std::vector<Method> methods;
    for (const QByteArray &link : text.split('+'))
        methods.push_back(parse(link));
    return methods;
}

qint64 Method::number(Prefixes prefixes, qint64 fallback) const
{
    qint64 value = fallback;
    for (const QByteArray &parameter : parameters) {
        for (const char *prefix : prefixes) {
            if (const auto found = quantityAfter(parameter, prefix); found && found->unit.isEmpty())
                value = found->number;
        }
    }
    return value;
}

qint64 Method::size(Prefixes prefixes, qint64 fallback) const
{
    qint64 value = fallback;
    for (const QByteArray &parameter : parameters) {
        for (const char *prefix : prefixes) {
            if (const auto found = quantityAfter(parameter, prefix))
                value = bytesOf(*found, *prefix != '\0').value_or(value);
        }
    }
    return value;
}

QByteArray Method::hex(char prefix) const
{
    for (const QByteArray &parameter : parameters) {
        if (parameter.startsWith(prefix))
            return QByteArray::fromHex(parameter.sliced(1));
    }
    return {};
}

} // namespace shoebox::freearc
