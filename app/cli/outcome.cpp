#include "app/cli/outcome.h"

#include "app/cli/tr.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace shoebox::cli {

void Outcome::print(const QJsonObject &object)
{
    output += QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

void Outcome::tell(const QString &path, const QString &message, Exit status)
{
    messages += (printable(path + ": " + message) + u'\n').toUtf8();
    worsen(status);
}

void Outcome::record(const QString &path, const Status &status)
{
    if (status)
        return;
    QString message = status.error().message;
    if (status.error().kind == ErrorKind::PasswordNeeded)
        message += u' ' + Tr::tr("Give it with --password or --password-file.");
    tell(path, message, Exit::Failed);
}

void Outcome::tellDamage(const QString &path, const Findings &findings, std::span<const EntryId> entries)
{
    for (const Finding &finding : findings) {
        const bool relevant = entries.empty() || std::ranges::find(entries, finding.entry) != entries.end();
        if (finding.severity != Severity::Note && relevant)
            tell(path, finding.message, Exit::Damaged);
    }
}

QString severityId(Severity severity)
{
    switch (severity) {
    case Severity::Note:
        return QStringLiteral("note");
    case Severity::Warning:
        return QStringLiteral("warning");
    case Severity::Error:
        break;
    }
    return QStringLiteral("error");
}

QJsonArray toJson(const Findings &findings)
{
    QJsonArray all;
    for (const Finding &finding : findings) {
        QJsonObject object{{"severity", severityId(finding.severity)}, {"message", finding.message}};
        if (finding.repair)
            object.insert(u"repair", finding.repair->description);
        all += object;
    }
    return all;
}

} // namespace shoebox::cli
