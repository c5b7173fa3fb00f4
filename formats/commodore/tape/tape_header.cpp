// A header holds a type, the start address, the end address plus one, and a name of 16 bytes. Turbo Tape has
// a spare byte before the name, and calls an absolute program type 2.

#include "formats/commodore/tape/tape_header.h"

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/petscii.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore::tape {
namespace {

constexpr qint64 startOffset = 1;
constexpr qint64 endOffset = 3;
constexpr quint8 turboAbsolute = 2;

qint64 nameOffset(Loader loader)
{
    return loader == Loader::Rom ? 5 : 6;
}

} // namespace

Header::Header(Loader loader, QByteArray payload)
    : m_loader(loader)
    , m_payload(std::move(payload))
{
}

Header Header::blank(Loader loader)
{
    // Turbo Tape sends its type byte ahead of a whole buffer.
    QByteArray payload(loader == Loader::Rom ? bufferSize : bufferSize + 1, headerPadding);
    ByteWriter(payload, 0).repeat(nameOffset(loader), 0);
    return {loader, payload};
}

qint64 Header::shortestSize(Loader loader)
{
    return nameOffset(loader) + cbmNameLength;
}

BlockType Header::type() const
{
    const quint8 stated = byteAt(m_payload, 0);
    return m_loader == Loader::Turbo && stated == turboAbsolute ? BlockType::Absolute : BlockType{stated};
}

bool Header::isProgram() const
{
    return type() == BlockType::Relocatable || type() == BlockType::Absolute;
}

int Header::start() const
{
    return ByteReader(m_payload, startOffset).u16le();
}

int Header::end() const
{
    return ByteReader(m_payload, endOffset).u16le();
}

QByteArray Header::name() const
{
    return withoutPadding(m_payload.mid(nameOffset(m_loader), cbmNameLength), tapeNamePadding).toByteArray();
}

QByteArray Header::filler() const
{
    return withoutPadding(m_payload.mid(shortestSize(m_loader)), " ").toByteArray();
}

Header &Header::setType(BlockType type)
{
    const bool renumbered = m_loader == Loader::Turbo && type == BlockType::Absolute;
    ByteWriter(m_payload, 0).u8(renumbered ? turboAbsolute : static_cast<quint8>(type));
    return *this;
}

Header &Header::setAddresses(qint64 start, qint64 end)
{
    ByteWriter(m_payload, startOffset).u16le(start).u16le(end);
    return *this;
}

Header &Header::setName(QByteArrayView name)
{
    ByteWriter(m_payload, nameOffset(m_loader)).padded(name, cbmNameLength, headerPadding);
    return *this;
}

Header &Header::setFiller(QByteArrayView filler)
{
    const qint64 offset = shortestSize(m_loader);
    ByteWriter(m_payload, offset).padded(filler, m_payload.size() - offset, headerPadding);
    return *this;
}

} // namespace shoebox::commodore::tape
