#pragma once

#include "formats/commodore/tape/block.h"

namespace shoebox::commodore::tape {

/// The first byte of a ROM block of bufferSize bytes.
enum class BlockType : quint8 { Relocatable = 1, SeqData = 2, Absolute = 3, SeqHeader = 4, EndOfTape = 5 };

/// The size of the machine's tape buffer, and so of a header and of each block of a SEQ file.
constexpr qint64 bufferSize = 192;
constexpr char headerPadding = ' ';

/// The payload of a header block. Only the bytes of a field that is set ever change.
class Header {
public:
    Header(Loader loader, QByteArray payload);
    [[nodiscard]] static Header blank(Loader loader);
    /// The size up to the end of the name.
    [[nodiscard]] static qint64 shortestSize(Loader loader);

    [[nodiscard]] const QByteArray &payload() const { return m_payload; }
    [[nodiscard]] BlockType type() const;
    [[nodiscard]] bool isProgram() const;
    [[nodiscard]] int start() const;
    /// One past the last byte, in 16 bits.
    [[nodiscard]] int end() const;
    [[nodiscard]] qint64 length() const { return (end() - start()) & 0xFFFF; }
    [[nodiscard]] QByteArray name() const;
    /// What follows the name: spaces, more of the name, or the code of a turbo loader.
    [[nodiscard]] QByteArray filler() const;

    Header &setType(BlockType type);
    Header &setAddresses(qint64 start, qint64 end);
    Header &setName(QByteArrayView name);
    Header &setFiller(QByteArrayView filler);

private:
    Loader m_loader;
    QByteArray m_payload;
};

} // namespace shoebox::commodore::tape
