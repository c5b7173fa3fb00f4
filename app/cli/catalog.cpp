#include "app/cli/commands.h"
#include "app/cli/tr.h"
#include "model/catalog/scan.h"
#include "model/catalog/search.h"
#include "model/catalog/store.h"

#include <QFileInfo>
#include <QJsonObject>

namespace shoebox::cli {
namespace {

QString catalogOf(const Invocation &call)
{
    return call.value("catalog").value_or(model::defaultCatalogPath());
}

void tellScan(const QString &catalog, const model::ScanSummary &summary, Outcome &outcome)
{
    if (summary.rebuilt)
        outcome.tell(catalog, Tr::tr("The catalog was damaged, and has been rebuilt."));
    for (const QString &problem : summary.problems) {
        outcome.messages += (printable(problem) + u'\n').toUtf8();
        outcome.worsen(Exit::Damaged);
    }
}

Status indexFolders(const Invocation &call, const QString &catalog, Outcome &outcome)
{
    QStringList folders;
    for (const QString &folder : call.arguments()) {
        if (call.has("forget"))
            outcome.record(catalog, model::forgetFolder(catalog, folder));
        else if (QFileInfo(folder).isDir())
            folders += folder;
        else
            outcome.tell(folder, Tr::tr("There is no such folder."), Exit::Failed);
    }
    if (folders.isEmpty() && !call.arguments().isEmpty())
        return {};
    if (folders.isEmpty() && (call.has("forget") || model::catalogFolders(catalog).isEmpty()))
        return fail(Tr::tr("Name a folder."));
    SB_ASSIGN(const model::ScanSummary summary,
              model::updateCatalog(call.registry(), catalog, folders, Terminal::progress()));
    tellScan(catalog, summary, outcome);
    outcome.print(fill(Tr::tr("Files: %1 read, %2 unchanged, %3 gone"), summary.read, summary.unchanged,
                       summary.removed) +
                  u'\n');
    return {};
}

Result<model::Query> queryOf(const Invocation &call)
{
    model::Query query{call.arguments().value(0), call.value("type").value_or(QString()),
                       call.value("format").value_or(QString())};
    if (const auto kind = call.value("duplicates")) {
        if (kind != u"files" && kind != u"disks")
            return fail(Tr::tr("--duplicates takes “files” or “disks”."));
        query.twins = kind == u"files" ? model::Twins::Files : model::Twins::Disks;
    }
    if (const auto path = call.value("same-as")) {
        const auto record = call.locate(*path).and_then(
            [](const model::Location &at) { return model::recordAt(at, Terminal::progress()); });
        if (!record)
            return fail(record.error().about(*path));
        query.twins = record->diskHash.isEmpty() ? model::Twins::Files : model::Twins::Disks;
        query.hash = record->diskHash.isEmpty() ? record->fileHash : record->diskHash;
    }
    return query;
}

QJsonObject foundJson(const model::Found &found)
{
    const model::Record &record = found.record;
    QJsonObject object{{"path", found.path()},    {"name", record.name},
                       {"type", record.type},     {"size", record.size},
                       {"format", record.format}, {"hash", QString::fromLatin1(record.fileHash.toHex())}};
    if (!record.ownFormat.isEmpty()) {
        object.insert(u"container", QJsonObject{{"format", record.ownFormat},
                                                {"label", record.label},
                                                {"disk_hash", QString::fromLatin1(record.diskHash.toHex())}});
    }
    return object;
}

Status searchFor(const Invocation &call, const QString &catalog, Outcome &outcome)
{
    if (!QFileInfo::exists(catalog))
        return fail(Tr::tr("There is no catalog yet; “shoebox-cli index DIR” makes one."));
    SB_ASSIGN(const model::Query query, queryOf(call));
    model::ResultPage page;
    if (const auto limit = call.value("limit")) {
        SB_ASSIGN(page.limit, parseInteger(QStringLiteral("--limit"), *limit));
    }
    auto found = model::searchCatalog(catalog, query, page);
    if (!found && found.error().kind == ErrorKind::Damaged && !model::catalogFolders(catalog).isEmpty()) {
        SB_ASSIGN(const model::ScanSummary summary,
                  model::rebuildCatalog(call.registry(), catalog, Terminal::progress()));
        tellScan(catalog, summary, outcome);
        found = model::searchCatalog(catalog, query, page);
    }
    SB_ASSIGN(std::vector<model::Found> hits, std::move(found));

    const auto groupOf = [&](const model::Found &hit) {
        return query.twins == model::Twins::Any     ? QByteArray()
               : query.twins == model::Twins::Disks ? hit.record.diskHash
                                                    : hit.record.fileHash;
    };
    std::ranges::sort(hits, {}, [&](const model::Found &hit) {
        return std::tuple(groupOf(hit), hit.hostPath, hit.record.innerPath);
    });
    for (std::size_t i = 0; i < hits.size(); ++i) {
        if (call.has("json"))
            outcome.print(foundJson(hits[i]));
        else
            outcome.print((i > 0 && groupOf(hits[i]) != groupOf(hits[i - 1]) ? "\n" : "") +
                          printable(hits[i].path()) + u'\n');
    }
    return {};
}

} // namespace

void runIndex(Invocation &call)
{
    call.run(catalogOf(call), [&](Outcome &outcome) { return indexFolders(call, catalogOf(call), outcome); });
}

void runSearch(Invocation &call)
{
    call.run(catalogOf(call), [&](Outcome &outcome) { return searchFor(call, catalogOf(call), outcome); });
}

} // namespace shoebox::cli
