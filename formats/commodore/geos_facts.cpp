#include "formats/commodore/geos_facts.h"

#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore {
namespace {

QString geosTypeName(quint8 type)
{
    const QStringList names{Tr::tr("Not GEOS"),       Tr::tr("BASIC"),
                            Tr::tr("Assembler"),      Tr::tr("Data"),
                            Tr::tr("System file"),    Tr::tr("Desk accessory"),
                            Tr::tr("Application"),    Tr::tr("Document"),
                            Tr::tr("Font"),           Tr::tr("Printer driver"),
                            Tr::tr("Input driver"),   Tr::tr("Disk driver"),
                            Tr::tr("Boot file"),      Tr::tr("Temporary file"),
                            Tr::tr("Auto-executing"), Tr::tr("C128 input driver")};
    return names.value(type, QString::number(type));
}

QString geosDateText(QByteArrayView date)
{
    // Writers store 2023 as 123 or as 23; GEOS itself dates from 1986.
    const int year = byteAt(date, 0);
    const QDateTime when(QDate(year + (year < 80 ? 2000 : 1900), byteAt(date, 1), byteAt(date, 2)),
                         QTime(byteAt(date, 3), byteAt(date, 4)));
    return when.toString(QStringLiteral("yyyy-MM-dd hh:mm"));
}

/// A text of the info block, by its offset in the sector.
QString geosInfoText(const QByteArray &info, qint64 offset, qint64 length)
{
    QByteArray text = info.mid(offset - 2, length);
    if (const qsizetype end = text.indexOf('\0'); end >= 0)
        text.truncate(end);
    return asciiCharset().decode(text.simplified());
}

} // namespace

Properties geosFacts(const GeosFile &file)
{
    Properties all{
        Property::fact("geos_type", Tr::tr("GEOS type"), geosTypeName(file.geosType)),
        Property::fact("geos_structure", Tr::tr("Structure"),
                       file.structure == GeosStructure::Vlir ? QStringLiteral("VLIR") : Tr::tr("Sequential")),
        Property::fact("geos_date", Tr::tr("Date"), geosDateText(file.date)),
        Property::fact("geos_class", Tr::tr("Class"), geosInfoText(file.info, 0x4D, 20)),
        Property::fact("geos_author", Tr::tr("Author"), geosInfoText(file.info, 0x61, 20)),
        Property::fact("geos_description", Tr::tr("Description"), geosInfoText(file.info, 0xA0, 96)),
    };
    std::erase_if(all, [](const Property &fact) { return fact.plainValue().isEmpty(); });
    return all;
}

} // namespace shoebox::commodore
