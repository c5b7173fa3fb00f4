#include "tests/fuzz/choices.h"

namespace shoebox::fuzz {

std::size_t Choices::below(std::size_t count)
{
    if (count < 2)
        return 0;
    std::size_t value = 0;
    for (std::size_t left = count - 1; left > 0; left >>= 8)
        value = value << 8 | m_reader.u8();
    return value % count;
}

QString Choices::text()
{
    const QStringView alphabet = flag() ? u"Aa1 .,/\\%0\"*?:~-_\n\u00E4\u00A3\u2500" : u"ABCDEFGH12";
    QString text;
    for (std::size_t left = 1 + below(below(8) == 7 ? 40 : 4); left > 0; --left)
        text += alphabet[static_cast<qsizetype>(below(static_cast<std::size_t>(alphabet.size())))];
    return text;
}

QByteArray Choices::content()
{
    // Just below, at and just above the sizes of sectors, records, blocks and extents.
    constexpr std::array<qsizetype, 10> edges{1, 3, 128, 254, 256, 508, 1024, 2048, 16384, 40000};
    const qsizetype edge = among(edges);
    QByteArray bytes(edge - 1 + static_cast<qsizetype>(below(3)), '\0');
    auto next = static_cast<quint32>(below(256));
    for (char &byte : bytes) {
        byte = static_cast<char>(next >> 16);
        next = next * 1103515245 + 12345;
    }
    return bytes;
}

std::optional<Value> Choices::valueFor(const Property &property)
{
    Value value;
    switch (property.type) {
    case PropertyType::Text:
        value = text();
        break;
    case PropertyType::Number:
    case PropertyType::Hex: {
        const auto [least, most] = property.range;
        const auto step =
            static_cast<qint64>(below(std::min<quint64>(static_cast<quint64>(most - least), 0xFFFF) + 1));
        value = flag() ? most - step : least + step;
        break;
    }
    case PropertyType::Flag:
        value = flag();
        break;
    case PropertyType::Choice:
        value = property.choices.empty() ? QString() : among(property.choices).id;
        break;
    case PropertyType::Content:
        value = content();
        break;
    }
    return property.accepts(value) ? std::optional(value) : std::nullopt;
}

Options Choices::options(const Properties &offered)
{
    Options options(offered);
    for (const Property &option : offered) {
        if (const auto value = flag() ? valueFor(option) : std::nullopt)
            options.set(option.key, *value);
    }
    return options;
}

} // namespace shoebox::fuzz
