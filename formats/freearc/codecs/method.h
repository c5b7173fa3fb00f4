#pragma once

#include <QByteArrayList>

#include <initializer_list>
#include <optional>
#include <vector>

namespace shoebox::freearc {

/// One link of a chain such as "rep:96mb+lzma:16mb:lc4": a name, and parameters that are mostly a letter and
/// a value. Those that only tune the encoder are never asked for.
struct Method {
    /// The letters that may announce a value; "" stands for a bare value.
    using Prefixes = std::initializer_list<const char *>;

    QByteArray name;
    QByteArrayList parameters;

    [[nodiscard]] static Method parse(const QByteArray &text);
    /// In the order in which they were applied.
    [[nodiscard]] static std::vector<Method> parseChain(const QByteArray &text);

    /// Values too large to mean anything are cut to one that every limit refuses.
    [[nodiscard]] qint64 number(Prefixes prefixes, qint64 fallback) const;
    [[nodiscard]] qint64 size(Prefixes prefixes, qint64 fallback) const;
    [[nodiscard]] QByteArray hex(char prefix) const;
};

} // namespace shoebox::freearc
