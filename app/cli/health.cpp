#include "app/cli/commands.h"
#include "app/cli/tr.h"
#include "model/files/contents.h"

#include <QJsonArray>
#include <QJsonObject>

namespace shoebox::cli {
namespace {

struct Checked {
    ContainerPtr container;
    /// What remains.
    Findings findings;
    Findings repaired;
};

Result<Checked> checkAndRepair(const Invocation &call, ContainerPtr container)
{
    // One repair can bring the next fault to light, as a mended chain does a wrong block count.
    const int rounds = call.has("repair") || call.has("repair-all") ? 4 : 0;
    Checked checked{std::move(container)};
    for (int round = 0;; ++round) {
        SB_ASSIGN(checked.findings, checked.container->check(Terminal::progress()));
        std::vector<Repair> repairs;
        for (const Finding &finding : checked.findings) {
            const bool tried = std::ranges::find(checked.repaired, finding.message, &Finding::message) !=
                               checked.repaired.end();
            if (round < rounds && finding.repair && !tried &&
                (!finding.repair->onRequestOnly || call.has("repair-all"))) {
                repairs.push_back(*finding.repair);
                checked.repaired.push_back(finding);
            }
        }
        if (repairs.empty())
            return checked;
        SB_ASSIGN(checked.container, checked.container->repair(repairs, Terminal::progress()));
    }
}

QString reportOf(const QString &path, const Checked &checked)
{
    QString text;
    const auto line = [&](const QString &what, const QString &message) {
        text += printable(path + ": " + what + ": " + message) + u'\n';
    };
    for (const Finding &finding : checked.repaired)
        line(Tr::tr("repaired"), finding.message + u' ' + finding.repair->description);
    for (const Finding &finding : checked.findings) {
        QString message = finding.message;
        if (const auto &repair = finding.repair)
            message +=
                (repair->onRequestOnly ? " [--repair-all: " : " [--repair: ") + repair->description + u']';
        line(severityId(finding.severity), message);
    }
    if (!showsDamage(checked.findings))
        text += printable(path) + ": " + Tr::tr("OK") + u'\n';
    return text;
}

/// The findings of all containers inside an image, each under its PATH from there.
Status checkNested(const model::Image &image, const QString &prefix, Findings &findings)
{
    Progress &progress = Terminal::progress();
    const auto visit = [&](EntryId id, const Result<Blob> &content) -> Status {
        const QString path = prefix + image.index().path(id);
        const auto inner =
            content ? image.openContent(id, *content, image.password(), progress) : model::ImagePtr();
        if (inner && (!*inner || (*inner)->isLaterPart()))
            return {};
        const auto own = inner.and_then(
            [&](const model::ImagePtr &nested) { return nested->container().check(progress); });
        for (const Finding &finding : own ? *own : Findings{{Severity::Error, own.error().message}})
            findings.push_back({finding.severity, path + ": " + finding.message});
        return own ? checkNested(**inner, path + u'/', findings) : progress.advance();
    };
    return model::readContents(image.container(), model::allEntries(image.listing()), progress, visit);
}

Status checkOne(const Invocation &call, const model::Input &input, Outcome &outcome)
{
    const QString &path = input.path;
    SB_ASSIGN(const model::Location location, call.locate(input));
    SB_ASSIGN(const model::Place place, call.placeAt(location));
    SB_ASSIGN(Checked checked, checkAndRepair(call, place.image->sharedContainer()));
    if (call.has("recursive"))
        SB_TRY(checkNested(*place.image, {}, checked.findings));
    SB_TRY(call.commit(location, *place.image, checked.container));
    if (showsDamage(checked.findings))
        outcome.worsen(Exit::Damaged);
    if (call.has("json")) {
        outcome.print(QJsonObject{{"path", path},
                                  {"format", place.image->info().id},
                                  {"findings", toJson(checked.findings)},
                                  {"repaired", toJson(checked.repaired)}});
    } else {
        outcome.print(reportOf(path, checked));
    }
    return {};
}

Status undelete(const Invocation &call, const QString &path, Outcome &outcome)
{
    SB_ASSIGN(const model::Location location, call.locate(path));
    SB_ASSIGN(const model::Place place, call.placeAt(location));
    const Container &container = place.image->container();
    if (!place.image->can(Capability::Undelete))
        return fail(Tr::tr("Deleted files cannot be brought back here."));

    const std::vector<Remnant> remnants = container.remnants();
    Listing listing;
    for (const Remnant &remnant : remnants)
        listing.entries.push_back({remnant.name});
    const model::EntryIndex names(listing);
    const auto nameAt = [&](std::size_t position) { return names.pathName(static_cast<EntryId>(position)); };

    if (call.arguments().size() == 1) {
        for (std::size_t i = 0; i < remnants.size(); ++i) {
            outcome.print(fill(QStringLiteral("%1  %2 %3 %4\n"),
                               QString::number(remnants[i].file.data.size()).rightJustified(10),
                               remnants[i].type.leftJustified(4), nameAt(i).leftJustified(18),
                               remnants[i].condition));
        }
        return {};
    }
    const QString wanted = call.arguments()[1];
    for (const auto sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (std::size_t i = 0; i < remnants.size(); ++i) {
            if (nameAt(i).compare(wanted, sensitivity) != 0)
                continue;
            SB_TRY(call.commit(location, *place.image, container.restore(std::array{i})));
            if (!remnants[i].complete)
                outcome.tell(path, nameAt(i) + ": " + remnants[i].condition, Exit::Damaged);
            return {};
        }
    }
    return fail(fill(Tr::tr("There is no deleted file “%1”."), wanted));
}

} // namespace

void runCheck(Invocation &call)
{
    call.runForEach(call.arguments(), [&](const model::Input &input) -> Work {
        return [&call, input](Outcome &outcome) { return checkOne(call, input, outcome); };
    });
}

void runUndelete(Invocation &call)
{
    const QString path = call.arguments().first();
    call.run(path, [&](Outcome &outcome) { return undelete(call, path, outcome); });
}

} // namespace shoebox::cli
