#pragma once

#include <QByteArray>
#include <QString>

#include <array>
#include <optional>

namespace shoebox {

/// Eight rows of eight pixels, the highest bit leftmost.
using Glyph = std::array<quint8, 8>;

/// A way of showing bytes as characters. Each is a constant that lives as long as the program.
class Charset {
public:
    virtual ~Charset() = default;

    [[nodiscard]] virtual QString id() const = 0;
    [[nodiscard]] virtual QString name() const = 0;

    /// What one byte shows; nothing for a control code.
    [[nodiscard]] virtual std::optional<QChar> character(quint8 byte) const = 0;
    /// The byte that typing a character gives. By default the lowest one that shows it, in either case.
    [[nodiscard]] virtual std::optional<quint8> byteFor(QChar character) const;
    /// The machine's own picture of a byte, where its font is at hand.
    [[nodiscard]] virtual std::optional<Glyph> glyph(quint8 byte) const;
    /// How the same bytes look once the machine is switched to its small letters.
    [[nodiscard]] virtual const Charset &lowerCaseSet() const { return *this; }

    /// Printable text: a byte without a character becomes %XX.
    [[nodiscard]] virtual QString decode(QByteArrayView bytes) const;
    /// The reverse of decode(); nothing if a character does not exist in this set.
    [[nodiscard]] virtual std::optional<QByteArray> encode(QStringView text) const;
};

[[nodiscard]] const Charset &asciiCharset();
[[nodiscard]] const Charset &latin1Charset();
[[nodiscard]] const Charset &utf8Charset();

/// The byte that a "%XX" at the start of `text` stands for.
[[nodiscard]] std::optional<quint8> leadingEscape(QStringView text);

/// A name as it is stored, without padding.
struct Name {
    QByteArray bytes;
    const Charset *charset = &utf8Charset();

    [[nodiscard]] static Name fromText(const QString &text) { return {text.toUtf8()}; }
    [[nodiscard]] QString text() const { return charset->decode(bytes); }
    bool operator==(const Name &) const = default;
};

} // namespace shoebox
