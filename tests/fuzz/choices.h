#pragma once

#include "formats/core/byte_reader.h"
#include "formats/core/property.h"

namespace shoebox::fuzz {

/// The part of an input that stands for the user: which entry, which edit, which value. Once its bytes
/// are used up, every choice is the first.
class Choices {
public:
    explicit Choices(QByteArrayView bytes)
        : m_reader(bytes)
    {
    }

    [[nodiscard]] bool areUsedUp() const { return m_reader.atEnd(); }

    /// From 0 to `count` - 1; 0 if there is nothing to choose from.
    std::size_t below(std::size_t count);
    bool flag() { return below(2) == 1; }
    /// Mostly a plausible name, at times one with odd characters.
    QString text();
    /// The content of a file, of up to some 40 KiB.
    QByteArray content();
    /// A value that the property accepts; nothing if the one tried was refused.
    std::optional<Value> valueFor(const Property &property);
    /// The defaults, with some changed.
    Options options(const Properties &offered);

    /// `list` is not empty.
    template <class List>
    typename List::value_type among(const List &list)
    {
        return list[below(std::size(list))];
    }

private:
    ByteReader m_reader;
};

} // namespace shoebox::fuzz
