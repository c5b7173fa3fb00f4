#include "app/gui/commands/transfers.h"

#include "app/gui/dialogs/questions.h"
#include "app/gui/support/widgets.h"

#include <QClipboard>
#include <QGuiApplication>

namespace shoebox::gui {

using Where = Destination::Where;

Transfers::Transfers(Session &session)
    : m_session(session)
{
}

void Transfers::startDrag(QWidget &source)
{
    const model::Holding holding = m_session.selection().holding();
    if (holding.ids.empty())
        return;
    const QString caption = holding.ids.size() == 1
                                ? holding.image->listing()[holding.ids.front()].name.text()
                                : tr("%n file(s)", nullptr, plural(holding.ids.size()));
    dragPayload(m_session, source, Payload::ofEntries(holding, m_session.preferences().exporter()), caption);
}

void Transfers::copy(PayloadMime::Purpose purpose)
{
    const model::Holding holding = m_session.selection().holding();
    const Payload payload = Payload::ofEntries(holding, m_session.preferences().exporter());
    QGuiApplication::clipboard()->setMimeData(new PayloadMime(m_session, payload, purpose));
    const int count = plural(holding.ids.size());
    emit m_session.said(purpose == PayloadMime::Purpose::Cut
                            ? tr("Pasting will move %n file(s).", nullptr, count)
                            : tr("Pasting will copy %n file(s).", nullptr, count));
}

void Transfers::paste()
{
    const QMimeData *data = QGuiApplication::clipboard()->mimeData();
    const auto payload = data ? Payload::from(*data) : std::nullopt;
    if (!payload) {
        emit m_session.said(tr("The clipboard holds no files."));
        return;
    }
    const auto *own = qobject_cast<const PayloadMime *>(data);
    const bool moves = own && own->purpose() == PayloadMime::Purpose::Cut;
    // Files that were cut from this very list go in front of the selected one.
    const Destination beforeSelected{m_session.selection().current, Where::Before};
    const Destination into{m_session.selection().listRow};
    if (moves)
        deliver(*payload, reorders(*payload, beforeSelected) ? beforeSelected : into, Transfer::Move);
    else if (m_session.selection().place.image)
        add(*payload, targetAt(into), Transfer::Copy);
}

void Transfers::addHostFiles(const QStringList &paths)
{
    add({[paths](Progress &progress) { return model::cargoFromHost(paths, progress); }},
        targetAt({m_session.selection().listRow}), Transfer::Copy);
}

void Transfers::insert(const File &file)
{
    const model::Selection &selection = m_session.selection();
    const bool hasSpot = !selection.entries().empty() && selection.image == selection.place.image;
    add(Payload::ofFiles({file}),
        targetAt(hasSpot ? Destination{selection.current, Where::Before} : Destination{selection.listRow}),
        Transfer::Copy);
}

Transfers::Target Transfers::targetAt(const Destination &destination)
{
    const model::Item item = m_session.tree().item(destination.row);
    const auto entering = destination.where == Where::Into ? model::Entering::Yes : model::Entering::No;
    Target target{model::selectionOf(m_session.tree(), destination.row, {}, entering)};
    const model::Place &place = target.shown.place;
    if (!place.image)
        return target;
    target.placement = {.folder = place.folder, .options = m_session.addOptions(*place.image)};
    if (destination.where != Where::Into && item.entry() && place.image->can(Capability::Reorder)) {
        const EntryIds &siblings = place.image->index().childrenOf(place.folder);
        const auto next =
            std::ranges::find(siblings, item.entryId()) + (destination.where == Where::After ? 1 : 0);
        if (next != siblings.end())
            target.placement.before = *next;
    }
    return target;
}

bool Transfers::reorders(const Payload &payload, const Destination &destination)
{
    if (!payload.origin ||
        (destination.where == Where::Into && m_session.tree().needsOpening(destination.row)))
        return false;
    const model::Place place = targetAt(destination).shown.place;
    return place.image == payload.origin->image && std::ranges::all_of(payload.origin->ids, [&](EntryId id) {
               return place.image->listing()[id].parent == place.folder;
           });
}

std::optional<QString> Transfers::obstacleAt(const Destination &destination)
{
    if (destination.where == Where::Into && m_session.tree().item(destination.row).isFile() &&
        m_session.tree().needsOpening(destination.row))
        return std::nullopt; // not known until it is open
    const model::ImagePtr image = targetAt(destination).shown.place.image;
    return image ? model::obstacleTo(Capability::Add, *image)
                 : tr("Files can be dropped on images and archives.");
}

void Transfers::deliver(const Payload &payload, const Destination &destination, Transfer transfer)
{
    if (destination.where == Where::Into && m_session.tree().needsOpening(destination.row)) {
        m_session.openRow(destination.row, [=, this](const QModelIndex &) {
            QTimer::singleShot(0, this, [=, this] { deliver(payload, destination, transfer); });
        });
        return;
    }
    const Target target = targetAt(destination);
    const model::Place &place = target.shown.place;
    if (!place.image)
        return;
    if (reorders(payload, destination)) {
        if (place.image->can(Capability::Reorder)) {
            m_session.edit({tr("Reorder"), target.shown.document, place.image,
                            [ids = payload.origin->ids,
                             before = target.placement.before](const model::Image &image, Progress &) {
                                return model::moveEntries(image, ids, before);
                            }});
        }
    } else if (payload.origin && model::encloses(*payload.origin, *place.image, place.folder)) {
        emit m_session.said(tr("Nothing can be put into itself."));
    } else {
        add(payload, target, transfer);
    }
}

void Transfers::add(const Payload &payload, const Target &target, Transfer transfer)
{
    const model::ImagePtr image = target.shown.place.image;
    const QString subject = target.shown.document->titleOf(*image);
    if (const auto obstacle = model::obstacleTo(Capability::Add, *image)) {
        m_session.report(subject, {.message = *obstacle});
        return;
    }
    const auto plan = [cargo = payload.cargo, image, placement = target.placement](Progress &progress) {
        return cargo(progress).map(
            [&](model::Cargo read) { return model::Addition(image, std::move(read), placement); });
    };
    m_session.run(tr("Reading the files"), subject, plan, [=, this](model::Addition addition) {
        if (!askAboutAddition(m_session.window(), subject, addition))
            return;
        std::optional<model::Holding> originals = transfer == Transfer::Move ? payload.origin : std::nullopt;
        if (originals &&
            (!addition.isComplete() || model::obstacleTo(Capability::Remove, *originals->image) ||
             originals->image->root() != originals->document->root)) {
            originals.reset();
            emit m_session.said(tr("The files were copied, not moved: the originals stay where they are."));
        }
        apply(addition, target, originals);
    });
}

void Transfers::apply(const model::Addition &addition, const Target &target,
                      const std::optional<model::Holding> &originals)
{
    const model::DocumentPtr document = target.shown.document;
    const model::ImagePtr image = target.shown.place.image;
    const QString text = originals ? tr("Move %n File(s)", nullptr, addition.count())
                                   : tr("Add %n File(s)", nullptr, addition.count());
    const auto work = [=](Progress &progress) -> Result<model::Revisions> {
        SB_ASSIGN(model::Revisions copy, model::revise(document, image, addition.apply(), progress));
        return originals ? model::removingOriginals(std::move(copy), *originals, progress) : copy;
    };
    m_session.run(text, document->titleOf(*image), work, [=, this](const model::Revisions &revisions) {
        if (m_session.commit(text, revisions))
            selectNewcomers(target);
    });
}

void Transfers::selectNewcomers(const Target &target)
{
    // Only where the user is looking: a drop on another image leaves the selection alone.
    const model::Place now = m_session.selection().place;
    // An image's top list moves to another row when the image gets its first blocks.
    const bool staysAtTop =
        m_session.selection().imageRow == target.shown.imageRow && !now.folder && !target.shown.place.folder;
    if (!now.image || (m_session.selection().listRow != target.shown.listRow && !staysAtTop))
        return;
    const model::Image &before = *target.shown.place.image;
    QSet<QString> known;
    for (const EntryId id : before.index().childrenOf(target.shown.place.folder))
        known += before.index().pathName(id);
    EntryIds fresh = now.image->index().childrenOf(now.folder);
    std::erase_if(fresh, [&](EntryId id) {
        return known.contains(now.image->index().pathName(id)) ||
               now.image->listing()[id].kind == EntryKind::Separator;
    });
    m_session.selectEntries(fresh);
}

} // namespace shoebox::gui
