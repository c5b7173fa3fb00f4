#include "formats/amstrad/disc/other_arcs.h"

#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::amstrad {
namespace {

/// &1A, a method, and a name of up to 12 characters that ends in a zero.
bool isSeaArc(QByteArrayView head)
{
    ByteReader in(head);
    const bool marked = in.u8() == 0x1A;
    const int method = in.u8();
    const QByteArrayView name = ByteReader(in.bytes(13)).until('\0');
    return marked && method >= 1 && method <= 11 && !name.isEmpty() &&
           std::ranges::all_of(name, [](char c) { return static_cast<quint8>(c) >= ' '; });
}

/// A version, a method, sums and sizes, the file's type, and the length of its name.
bool isC64Arc(QByteArrayView head)
{
    ByteReader in(head);
    const int version = in.u8();
    const int method = in.u8();
    const auto type = static_cast<char>(in.skip(7).u8());
    const int nameLength = in.u8();
    return in.ok() && (version == 1 || version == 2) && method <= 5 &&
           QByteArrayView("SPUR").contains(type) && nameLength <= 16;
}

} // namespace

std::optional<QString> explainOtherArc(const Blob &data)
{
    const QByteArray head = data.head(16);
    if (isSeaArc(head))
        return Tr::tr("This is a SEA ARC archive, as used on MS-DOS and CP/M, which is not supported.");
    if (isC64Arc(head))
        return Tr::tr("This is a C64 ARC archive, which is not supported.");
    return std::nullopt;
}

} // namespace shoebox::amstrad
