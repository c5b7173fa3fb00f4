#include "model/files/host_names.h"

#include "formats/core/text.h"

#include <QRegularExpression>

namespace shoebox::model {
namespace {

/// Of the usual 255, with room for a number and for ".damaged".
constexpr qsizetype longestNameBytes = 235;
constexpr qsizetype longestExtension = 10;

qsizetype extensionStart(const QString &name)
{
    const qsizetype dot = name.lastIndexOf(u'.');
    return dot > 0 && name.size() - dot <= longestExtension ? dot : name.size();
}

void escapeAt(QString &name, qsizetype position)
{
    name.replace(position, 1, escapedByte(static_cast<quint8>(name[position].unicode())));
}

void avoidWindowsRules(QString &name)
{
    static const QRegularExpression device(
        QStringLiteral("^(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(\\.|$)"),
        QRegularExpression::CaseInsensitiveOption);
    if (name.endsWith(u'.') || name.endsWith(u' '))
        escapeAt(name, name.size() - 1);
    // In every character set, the capital's code is the plain letter.
    if (device.match(name).hasMatch())
        name.replace(0, 1, escapedByte(static_cast<quint8>(name.front().toUpper().unicode())));
}

} // namespace

QString safeHostName(const QString &name, NameRules rules)
{
    const QStringView forbidden =
        rules == NameRules::Windows ? QStringView(u"/\\:*?\"<>|") : QStringView(u"/\\");
    QString safe = printable(name);
    for (qsizetype i = 0; i < safe.size(); ++i) {
        if (forbidden.contains(safe.at(i)))
            escapeAt(safe, i);
    }
    if (safe.isEmpty())
        return QStringLiteral("_");
    if (safe == u"." || safe == u"..")
        escapeAt(safe, 0);
    if (safe.size() * 3 > longestNameBytes) {
        const QString extension = safe.sliced(extensionStart(safe));
        QString stem = safe.chopped(extension.size()).left(longestNameBytes);
        while ((stem + extension).toUtf8().size() > longestNameBytes || stem.back().isHighSurrogate())
            stem.chop(1);
        safe = stem + extension;
    }
    if (rules == NameRules::Windows)
        avoidWindowsRules(safe);
    return safe;
}

QString usualExtension(const QStringList &extensions)
{
    return extensions.value(0).replace(u'?', u'0');
}

QString numberedHostName(const QString &name, int number)
{
    return QString(name).insert(extensionStart(name), u'~' + QString::number(number));
}

QString HostNamer::claim(const QString &wanted)
{
    const QString safe = safeHostName(wanted);
    const auto keyOf = [](const QString &name) {
        return name.normalized(QString::NormalizationForm_C).toCaseFolded();
    };
    QString name = safe;
    while (m_taken.contains(keyOf(name))) {
        int &number = m_lastNumber[keyOf(safe)];
        number = std::max(number, 1) + 1;
        name = numberedHostName(safe, number);
    }
    m_taken.insert(keyOf(name));
    return name;
}

} // namespace shoebox::model
