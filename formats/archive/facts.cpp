#include "formats/archive/facts.h"

#include "formats/archive/tr.h"
#include "formats/archive/unix_mode.h"

namespace shoebox::archive {

Property methodFact(const QString &method)
{
    return Property::fact("method", Tr::tr("Method"), method);
}

Property packedSizeFact(qint64 size)
{
    return Property::fact("packed_size", Tr::tr("Packed size"), size);
}

Property crcFact(quint32 crc, int digits)
{
    return Property::fact("crc", Tr::tr("CRC"), hexDigits(crc, digits));
}

Property permissionsFact(quint32 mode)
{
    return Property::fact("permissions", Tr::tr("Permissions"),
                          QString::number(mode & permissionBits, 8).rightJustified(4, u'0'));
}

Property commentFact(const Name &comment)
{
    QStringList lines;
    for (const QByteArray &line : comment.bytes.split('\n'))
        lines += comment.charset->decode(line.endsWith('\r') ? line.chopped(1) : line);
    return Property::fact("comment", Tr::tr("Comment"), lines.join(u'\n'));
}

} // namespace shoebox::archive
