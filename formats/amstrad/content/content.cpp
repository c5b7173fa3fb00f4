#include "formats/amstrad/content/content.h"

#include "formats/amstrad/machine.h"
#include "formats/core/byte_reader.h"

namespace shoebox::amstrad {

std::optional<Viewed> Viewed::of(const Subject &subject)
{
    if (!subject.file)
        return std::nullopt;
    const File &file = *subject.file;
    const bool fromCpc = isFromCpc(file);
    if (!fromCpc && std::any_of(file.attributes.keyBegin(), file.attributes.keyEnd(),
                                [](const QString &key) { return key.startsWith(u"cbm."); }))
        return std::nullopt;

    const auto label = TapeLabel::fromHostName(file.hostName);
    const QString name = label ? QString::fromLatin1(label->name) : file.hostName;
    Viewed viewed{unwrap(file.hostName, subject.bytes), name.section(u'.', 1).section(u'.', -1).toUpper()};
    viewed.isCpc = fromCpc || viewed.load.has_value();
    if (viewed.hadAmsdosHeader && viewed.load && isProtected(viewed.load->type))
        viewed.body = scrambled(viewed.body);
    return viewed;
}

QString decodedText(QByteArrayView bytes)
{
    QString text;
    char previous = 0;
    for (const char c : withoutPadding(textOf(bytes), QByteArrayView("\0", 1))) {
        if (c == '\r' || (c == '\n' && previous != '\r') || c == '\f')
            text += u'\n';
        else if (c == '\t')
            text += u'\t';
        else if (c != '\n')
            appendSpelt(text, static_cast<quint8>(c));
        previous = c;
    }
    return text;
}

} // namespace shoebox::amstrad
