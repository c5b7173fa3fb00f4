#include "model/edit/cargo.h"

#include "formats/core/limits.h"
#include "formats/core/spool.h"
#include "model/files/contents.h"
#include "model/files/host_file.h"
#include "model/tr.h"

#include <QCborArray>
#include <QCborMap>
#include <QDir>

namespace shoebox::model {
namespace {

/// The positions in a serialized arrival. New ones go at the end, so that releases understand each other.
enum CargoField { HostName, Data, Attributes, Modified, Folders, IsFolder };

/// Keeps the memory of a large cargo bounded: past a budget, contents move to one temporary file.
class Hold {
public:
    Status stow(std::size_t arrival, const Blob &content)
    {
        if (!content.isInMemory() || (m_inMemory += content.size()) <= 4 * limits::inMemory) {
            m_kept[arrival] = content;
            return {};
        }
        m_spilled.push_back({arrival, m_spool.pos(), content.size()});
        return content.streamTo(sinkTo(m_spool));
    }

    Status unloadInto(std::vector<Arrival> &arrivals)
    {
        SB_ASSIGN(const Blob spilled, m_spool.finish());
        for (const auto &[arrival, content] : m_kept)
            arrivals[arrival].file.data = content;
        for (const Spilled &piece : m_spilled)
            arrivals[piece.arrival].file.data = spilled.mid(piece.offset, piece.size);
        return {};
    }

private:
    struct Spilled {
        std::size_t arrival;
        qint64 offset;
        qint64 size;
    };

    qint64 m_inMemory = 0;
    std::map<std::size_t, Blob> m_kept;
    std::vector<Spilled> m_spilled;
    Spool m_spool{0};
};

void listEntries(const Image &image, std::span<const EntryId> ids, const QStringList &folders, Cargo &cargo,
                 std::map<EntryId, std::size_t> &positions)
{
    for (const EntryId id : ids) {
        if (!positions.emplace(id, cargo.arrivals.size()).second)
            continue;
        const Entry &entry = image.listing()[id];
        if (entry.kind == EntryKind::Folder) {
            const QString name = entry.name.text();
            cargo.arrivals.push_back({.file = {.hostName = name, .modified = entry.modified},
                                      .folders = folders,
                                      .isFolder = true});
            listEntries(image, image.index().childrenOf(id), folders + QStringList{name}, cargo, positions);
            continue;
        }
        cargo.arrivals.push_back({.file = image.container().describe(id), .folders = folders});
        if (entry.damaged)
            cargo.problems +=
                fill(Tr::tr("%1 is damaged: only what can be read is copied."), entry.name.text());
    }
}

Status loadHostPath(const QFileInfo &info, const QStringList &folders, Cargo &cargo, Hold &hold,
                    Progress &progress)
{
    SB_TRY(progress.advance());
    if (std::ssize(cargo.arrivals) >= limits::entries)
        return fail(fill(Tr::tr("There are more than %1 files, which is the limit."), limits::entries));
    const QString name = QFileInfo(QDir::cleanPath(info.absoluteFilePath())).fileName();
    const QString path = printable(info.filePath());
    cargo.arrivals.push_back({.file = {.hostName = name, .modified = info.lastModified()},
                              .folders = folders,
                              .isFolder = info.isDir()});
    if (!info.isDir()) {
        const auto content = readHostFile(info.filePath());
        return content ? hold.stow(cargo.arrivals.size() - 1, *content) : fail(content.error().about(path));
    }
    const auto children = listHostFolder(info.filePath());
    if (!children)
        return fail(children.error().about(path));
    for (const HostEntry &child : *children) {
        const QString childPath = pathIn(info.filePath(), child.name);
        if (child.kind == HostEntry::Kind::File || child.kind == HostEntry::Kind::Folder)
            SB_TRY(loadHostPath(QFileInfo(childPath), folders + QStringList{name}, cargo, hold, progress));
        else
            cargo.problems += fill(Tr::tr("%1 is neither a file nor a plain folder, and is left out."),
                                   printable(childPath));
    }
    return {};
}

} // namespace

void Cargo::append(Cargo more)
{
    std::ranges::move(more.arrivals, std::back_inserter(arrivals));
    problems += more.problems;
}

Result<QByteArray> Cargo::serialized() const
{
    QCborArray all;
    for (const Arrival &arrival : arrivals) {
        const File &file = arrival.file;
        SB_ASSIGN(const QByteArray data, file.data.readAll());
        all += QCborArray{file.hostName,
                          data,
                          QCborMap::fromVariantMap(file.attributes),
                          file.modified ? QCborValue(*file.modified) : QCborValue(),
                          QCborArray::fromStringList(arrival.folders),
                          arrival.isFolder};
    }
    return QCborArray{all, QCborArray::fromStringList(problems)}.toCborValue().toCbor();
}

Result<Cargo> Cargo::deserialized(const QByteArray &bytes)
{
    const QCborValue all = QCborValue::fromCbor(bytes);
    if (!all[0].isArray())
        return fail(Tr::tr("The other program did not hand over the files."));
    Cargo cargo{.problems = all[1].toVariant().toStringList()};
    for (const QCborValue item : all[0].toArray()) {
        File file{item[HostName].toString(), item[Data].toByteArray(),
                  item[Attributes].toMap().toVariantMap()};
        if (item[Modified].isDateTime())
            file.modified = item[Modified].toDateTime();
        cargo.arrivals.push_back({.file = std::move(file),
                                  .folders = item[Folders].toVariant().toStringList(),
                                  .isFolder = item[IsFolder].toBool()});
    }
    return cargo;
}

Result<Cargo> cargoFromImage(const Image &image, std::span<const EntryId> ids, Progress &progress)
{
    Cargo cargo;
    std::map<EntryId, std::size_t> positions;
    listEntries(image, ids, {}, cargo, positions);
    Hold hold;
    const auto stow = [&](EntryId id, const Result<Blob> &content) -> Status {
        if (!content)
            return fail(content.error().about(image.index().path(id)));
        return hold.stow(positions.at(id), content->mid(0, image.container().trueSize(id)));
    };
    SB_TRY(readContents(image.container(), image.index().withDescendants(ids), progress, stow));
    SB_TRY(hold.unloadInto(cargo.arrivals));
    return cargo;
}

Result<Cargo> cargoFromHost(const QStringList &paths, Progress &progress)
{
    Cargo cargo;
    Hold hold;
    for (const QString &path : paths)
        SB_TRY(loadHostPath(QFileInfo(path), {}, cargo, hold, progress));
    SB_TRY(hold.unloadInto(cargo.arrivals));
    return cargo;
}

} // namespace shoebox::model
