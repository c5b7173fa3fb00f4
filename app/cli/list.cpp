#include "app/cli/commands.h"
#include "app/cli/tr.h"
#include "model/files/contents.h"
#include "model/inspect/descriptions.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace shoebox::cli {
namespace {

struct ListOptions {
    bool json = false;
    bool hash = false;
    bool recursive = false;
    bool headings = false;
};

/// An image with all that its listing needs beyond the directory.
struct Listed {
    QString path;
    model::ImagePtr image;
    EntryIds ids;
    Findings findings;
    std::map<EntryId, QString> hashes;
    /// Each nested container, rendered as soon as it is read so that it need not be kept.
    std::map<EntryId, std::variant<QString, QJsonObject>> nested;
};

QString kindId(EntryKind kind)
{
    constexpr std::array ids{"file", "folder", "separator", "raw"};
    return QLatin1String(ids.at(static_cast<std::size_t>(kind)));
}

QString hexOf(const QByteArray &bytes)
{
    return QString::fromLatin1(bytes.toHex());
}

QByteArray storedPath(const Listing &listing, EntryId id)
{
    const Entry &entry = listing[id];
    return entry.parent ? storedPath(listing, *entry.parent) + '/' + entry.name.bytes : entry.name.bytes;
}

QString sectorsHash(const Sectors &sectors)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const SectorId id : model::sectorsByAddress(sectors.layout()))
        hash.addData(sectors.readSector(id));
    return hexOf(hash.result());
}

class Lister {
public:
    Lister(const ListOptions &options, Outcome &outcome)
        : m_options(options)
        , m_outcome(outcome)
    {
    }

    Status print(const QString &path, const model::ImagePtr &image, const EntryIds &ids)
    {
        SB_ASSIGN(const Listed listed, read(path, image, ids));
        if (m_options.json)
            m_outcome.print(json(listed));
        else
            m_outcome.print(text(listed, m_options.headings));
        return {};
    }

private:
    Result<Listed> read(const QString &path, const model::ImagePtr &image, const EntryIds &ids)
    {
        Listed listed{path, image, image->index().withDescendants(ids), image->listing().findings};
        if (m_options.hash || m_options.recursive) {
            SB_TRY(model::readContents(
                image->container(), listed.ids, Terminal::progress(),
                [&](EntryId id, const Result<Blob> &content) { return note(listed, id, content); }));
        }
        m_outcome.tellDamage(path, listed.findings);
        return listed;
    }

    Status note(Listed &listed, EntryId id, const Result<Blob> &content)
    {
        const model::Image &image = *listed.image;
        const QString name = image.index().path(id);
        const auto unreadable = [&](const Error &error) -> Status {
            if (error.kind == ErrorKind::Cancelled || (!content && error.kind == ErrorKind::PasswordNeeded))
                return fail(error);
            listed.findings.push_back({Severity::Error, error.about(name).message, id});
            return {};
        };
        if (!content)
            return unreadable(content.error());
        if (m_options.hash) {
            SB_ASSIGN(listed.hashes[id], model::sha256Of(*content).map(hexOf));
        }
        if (!m_options.recursive)
            return {};
        const auto inner = image.openContent(id, *content, image.password(), Terminal::progress());
        if (!inner || !*inner)
            return inner ? Status() : unreadable(inner.error());
        const auto below = read(pathOf(listed, id), *inner, (*inner)->index().childrenOf({}));
        if (!below)
            return unreadable(below.error());
        if (m_options.json)
            listed.nested[id] = json(*below);
        else
            listed.nested[id] = text(*below, true);
        return {};
    }

    static QString pathOf(const Listed &listed, EntryId id)
    {
        return model::hostPart(listed.path) + model::innerPath(*listed.image, id);
    }

    static QString text(const Listed &listed, bool heading)
    {
        const model::Image &image = *listed.image;
        QString text;
        if (heading)
            text += printable(listed.path) + ":\n";
        if (const QString label = image.listing().label.text(); !label.isEmpty())
            text += u'"' + label + "\"\n";
        if (listed.hashes.empty()) {
            text += model::plainListing(image, listed.ids);
        } else {
            for (const EntryId id : listed.ids) {
                const auto hash = listed.hashes.find(id);
                text += hash == listed.hashes.end() ? QString(64, u' ') : hash->second;
                text += model::plainListing(image, std::array{id});
            }
        }
        text += model::summaryOf(image) + u'\n';
        if (heading || !listed.nested.empty())
            text += u'\n';
        for (const auto &[id, nested] : listed.nested)
            text += std::get<QString>(nested);
        return text;
    }

    static QJsonObject entryJson(const Listed &listed, EntryId id)
    {
        const Entry &entry = listed.image->listing()[id];
        QJsonObject object{{"kind", kindId(entry.kind)},
                           {"name", listed.image->index().path(id)},
                           {"name_hex", hexOf(storedPath(listed.image->listing(), id))},
                           {"type", entry.type},
                           {"size", entry.size}};
        if (entry.recordSize)
            object.insert(u"record_size", *entry.recordSize);
        if (entry.modified)
            object.insert(u"mtime", entry.modified->toSecsSinceEpoch());
        if (const auto hash = listed.hashes.find(id); hash != listed.hashes.end())
            object.insert(u"sha256", hash->second);
        if (const auto nested = listed.nested.find(id); nested != listed.nested.end())
            object.insert(u"container", std::get<QJsonObject>(nested->second));
        return object;
    }

    QJsonObject json(const Listed &listed) const
    {
        const model::Image &image = *listed.image;
        QJsonArray entries;
        for (const EntryId id : listed.ids)
            entries += entryJson(listed, id);
        QJsonObject object{{"path", listed.path},
                           {"format", image.info().id},
                           {"label", image.listing().label.text()},
                           {"entries", entries},
                           {"findings", toJson(listed.findings)}};
        if (const auto free = image.listing().blocksFree)
            object.insert(u"blocks_free", *free);
        if (const Sectors *sectors = image.container().sectors(); sectors && m_options.hash)
            object.insert(u"sectors_sha256", sectorsHash(*sectors));
        return object;
    }

    const ListOptions &m_options;
    Outcome &m_outcome;
};

Status listOne(const Invocation &call, const ListOptions &options, const model::Input &input,
               Outcome &outcome)
{
    const QString &path = input.path;
    SB_ASSIGN(const model::Location location, call.locate(input));
    Lister lister(options, outcome);
    if (!location.hasWildcards) {
        // JSON and -r describe the file as it is; people want to see what is in it.
        const auto place = options.json || options.recursive ? model::enter(location, Terminal::progress())
                                                             : call.placeAt(location);
        if (place)
            return lister.print(path, place->image, place->image->index().childrenOf(place->folder));
        if (place.error().kind != ErrorKind::Unsupported)
            return fail(place.error());
    }
    return lister.print(path, location.image, location.entries);
}

} // namespace

void runList(Invocation &call)
{
    const QStringList &paths = call.arguments();
    const ListOptions options{call.has("json"), call.has("hash"), call.has("recursive"),
                              paths.size() > 1 || QFileInfo(paths.first()).isDir()};
    call.runForEach(paths, [&](const model::Input &input) -> Work {
        return [&, input](Outcome &outcome) { return listOne(call, options, input, outcome); };
    });
}

void runFormats(Invocation &call)
{
    QJsonArray all;
    QString text;
    for (const Format *format : call.registry().formats()) {
        const FormatInfo info = format->info();
        all += QJsonObject{{"id", info.id},
                           {"name", info.name},
                           {"extensions", QJsonArray::fromStringList(info.extensions)},
                           {"read", true},
                           {"write", info.canWrite},
                           {"create", info.canCreate}};
        const QString abilities = info.canCreate  ? Tr::tr("read, write, create")
                                  : info.canWrite ? Tr::tr("read, write")
                                                  : Tr::tr("read");
        text += fill(QStringLiteral("%1 %2 %3 %4\n"), info.id.leftJustified(9), info.name.leftJustified(32),
                     abilities.leftJustified(20), info.extensions.join(u' '));
    }
    call.terminal().print(call.has("json") ? QJsonDocument(all).toJson(QJsonDocument::Compact) + '\n'
                                           : text.toUtf8());
}

} // namespace shoebox::cli
