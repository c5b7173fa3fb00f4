#include "model/session/drafts.h"

#include "model/files/contents.h"
#include "model/files/host_names.h"
#include "model/tr.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>

namespace shoebox::model {
namespace {

constexpr QLatin1String indexName("drafts.json");
constexpr int indexVersion = 1;

/// Sorted and distinct, since a set of files is read in another order than it is written.
QStringList stampPrintsOf(const Stamps &stamps)
{
    QStringList prints;
    for (const Stamp &stamp : stamps) {
        const QString content =
            stamp.modified ? QString::number(stamp.modified->toMSecsSinceEpoch())
                           : QString::fromLatin1(sha256Of(stamp.content).value_or(QByteArray()).toHex());
        prints += QString::number(stamp.content.size()) + u' ' + content;
    }
    prints.sort();
    prints.removeDuplicates();
    return prints;
}

QJsonObject jsonOf(const Draft &draft, const QString &folder)
{
    return {{"copy", QDir(folder).relativeFilePath(draft.copy)},
            {"original", draft.original},
            {"fingerprints", QJsonArray::fromStringList(draft.fingerprints)},
            {"donors", QJsonArray::fromStringList(draft.donors)},
            {"written", draft.written.toString(Qt::ISODate)},
            {"had_password", draft.hadPassword}};
}

std::optional<Draft> draftFrom(const QJsonObject &json, const QString &folder)
{
    const Draft draft{pathIn(folder, json[u"copy"].toString()),
                      json[u"original"].toString(),
                      json[u"fingerprints"].toVariant().toStringList(),
                      json[u"donors"].toVariant().toStringList(),
                      QDateTime::fromString(json[u"written"].toString(), Qt::ISODate),
                      json[u"had_password"].toBool()};
    return QFileInfo(draft.copy).isFile() ? std::optional(draft) : std::nullopt;
}

} // namespace

QString Draft::title() const
{
    return printable(original.isEmpty() ? QFileInfo(copy).fileName() : QDir::toNativeSeparators(original));
}

DraftFolder::DraftFolder(const QString &path)
    : m_path(path)
    , m_lock(path + QLatin1String(".lock"))
{
    // Stale only once its process is gone, however old it is.
    m_lock.setStaleLockTime(0);
}

DraftFolder::~DraftFolder()
{
    if (m_lock.isLocked() && m_kept.empty())
        QDir(m_path).removeRecursively();
}

QString DraftFolder::home()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           QLatin1String("/shoebox/recovery");
}

std::vector<std::shared_ptr<DraftFolder>> DraftFolder::abandoned()
{
    std::vector<std::shared_ptr<DraftFolder>> folders;
    const auto oldestFirst = QDir::Time | QDir::Reversed;
    for (const QFileInfo &info :
         QDir(home()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks, oldestFirst)) {
        if (auto folder = std::make_shared<DraftFolder>(info.filePath());
            folder->adopt() && !folder->m_kept.empty())
            folders.push_back(std::move(folder));
    }
    return folders;
}

bool DraftFolder::adopt()
{
    if (!m_lock.tryLock())
        return false;
    const QByteArray json =
        readHostFile(pathIn(m_path, indexName)).and_then(&Blob::readAll).value_or(QByteArray());
    const QJsonObject index = QJsonDocument::fromJson(json).object();
    if (index[u"version"].toInt() != indexVersion) {
        // Unlocked, it is never removed.
        m_lock.unlock();
        return false;
    }
    for (const auto value : index[u"drafts"].toArray()) {
        if (const auto draft = draftFrom(value.toObject(), m_path))
            m_kept.push_back({*draft});
    }
    return true;
}

std::vector<Draft> DraftFolder::drafts() const
{
    const std::scoped_lock guard(m_mutex);
    std::vector<Draft> all;
    std::ranges::transform(m_kept, std::back_inserter(all), &Kept::draft);
    return all;
}

Status DraftFolder::write(const std::vector<Document> &documents, Progress &progress)
{
    const std::scoped_lock guard(m_mutex);
    SB_TRY(progress.advance());
    if (!m_lock.isLocked()) {
        if (documents.empty())
            return {};
        constexpr auto ownerOnly = QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner;
        if (!QDir().mkpath(home()) || !m_lock.tryLock() || !QDir().mkdir(m_path, ownerOnly)) {
            m_lock.unlock();
            return fail(fill(Tr::tr("The folder %1 cannot be created."), printable(m_path)));
        }
        SB_TRY(replaceDrafts({}, progress));
    }
    const Status replaced = replaceDrafts(documents, progress);
    removeStrayCopies();
    return replaced;
}

Status DraftFolder::replaceDrafts(const std::vector<Document> &documents, Progress &progress)
{
    std::vector<Kept> kept;
    QJsonArray drafts;
    for (const Document &document : documents) {
        SB_ASSIGN(const Draft draft, draftOf(document, progress));
        kept.push_back({draft, document.root});
        drafts += jsonOf(draft, m_path);
    }
    const QJsonDocument index(QJsonObject{{"version", indexVersion}, {"drafts", drafts}});
    SB_TRY(writeHostFile(pathIn(m_path, indexName), Overwrite::Anything,
                         [&](const Sink &sink) { return sink(index.toJson()); }));
    m_kept = std::move(kept);
    return {};
}

Result<Draft> DraftFolder::draftOf(const Document &document, Progress &progress)
{
    Draft draft{.original = document.path,
                .fingerprints = stampPrintsOf(document.stamps),
                .donors = document.formerDonors,
                .written = QDateTime::currentDateTimeUtc(),
                .hadPassword = document.root->password().has_value()};
    const auto same =
        std::ranges::find(m_kept, document.root, [](const Kept &kept) { return kept.root.lock(); });
    if (same != m_kept.end()) {
        draft.copy = same->draft.copy;
        draft.written = same->draft.written;
        return draft;
    }
    const QString folder = pathIn(m_path, QString::number(++m_copyCount));
    QDir().mkpath(folder);
    const QString name =
        document.path.isEmpty() ? safeHostName(document.root->name()) : QFileInfo(document.path).fileName();
    SB_ASSIGN(const Stamps written, storeContainer(document.root->container(), pathIn(folder, name),
                                                   Overwrite::Unchanged, {}, progress));
    draft.copy = QFileInfo::exists(pathIn(folder, name)) ? pathIn(folder, name) : written.front().path;
    return draft;
}

void DraftFolder::discard(const Draft &draft)
{
    const std::scoped_lock guard(m_mutex);
    std::erase_if(m_kept, [&](const Kept &kept) { return kept.draft.copy == draft.copy; });
    removeStrayCopies();
}

void DraftFolder::clear()
{
    const std::scoped_lock guard(m_mutex);
    m_kept.clear();
    removeStrayCopies();
}

/// The index may go on naming them: a draft without its copy does not count.
void DraftFolder::removeStrayCopies() const
{
    for (const QFileInfo &folder :
         QDir(m_path).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot | QDir::NoSymLinks)) {
        const auto liesThere = [&](const Kept &kept) {
            return QFileInfo(kept.draft.copy).dir().dirName() == folder.fileName();
        };
        if (std::ranges::none_of(m_kept, liesThere))
            QDir(folder.filePath()).removeRecursively();
    }
}

Result<Recovered> readDraft(const Registry &registry, const Draft &draft, const Password &password,
                            Progress &progress)
{
    SB_ASSIGN(const Loaded copy, loadImage(registry, draft.copy, password, progress));
    Recovered recovered{copy.image};
    if (!draft.original.isEmpty()) {
        const auto original = loadImage(registry, draft.original, password, progress);
        SB_TRY(progress.advance());
        if (original && stampPrintsOf(original->stamps) == draft.fingerprints)
            recovered.original = *original;
    }
    return recovered;
}

} // namespace shoebox::model
