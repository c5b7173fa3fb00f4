#include "app/gui/session/payload.h"

#include "app/gui/support/widgets.h"
#include "formats/core/limits.h"
#include "model/files/extraction.h"

#include <QDrag>
#include <QEventLoop>
#include <QPainter>
#include <QUrl>

namespace shoebox::gui {
namespace {

constexpr QLatin1String cargoType("application/x-shoebox-files");
constexpr QLatin1String urlType("text/uri-list");
/// More than this goes to another Shoebox by way of host files.
constexpr qint64 largestCargo = limits::inMemory;

QPixmap dragPicture(const QWidget &source, const QString &caption)
{
    const QSize size = source.fontMetrics().size(0, caption) + QSize(16, 8);
    QPixmap picture(size * source.devicePixelRatioF());
    picture.setDevicePixelRatio(source.devicePixelRatioF());
    picture.fill(source.palette().color(QPalette::Active, QPalette::Highlight));
    QPainter painter(&picture);
    painter.setFont(source.font());
    painter.setPen(source.palette().color(QPalette::Active, QPalette::HighlightedText));
    painter.drawText(QRect({}, size), Qt::AlignCenter, caption);
    return picture;
}

} // namespace

Payload Payload::ofEntries(const model::Holding &holding, const QString &exporter)
{
    Payload payload{.origin = holding};
    for (const EntryId id : holding.image->index().withDescendants(holding.ids))
        payload.size += holding.image->listing()[id].size;
    payload.cargo = [holding](Progress &progress) {
        return model::cargoFromImage(*holding.image, holding.ids, progress);
    };
    payload.write = [holding, exporter](const QString &folder, Progress &progress) -> Result<QStringList> {
        SB_ASSIGN(const model::Extracted extracted,
                  model::extract(holding.image, holding.ids, folder, {.exporter = exporter}, progress));
        if (std::ranges::any_of(extracted.paths,
                                [](const QString &path) { return !QFileInfo::exists(path); }))
            return fail(ErrorKind::Damaged, extracted.problems.join(u' '));
        return extracted.paths;
    };
    return payload;
}

Payload Payload::ofFiles(const std::vector<File> &files)
{
    qint64 size = 0;
    for (const File &file : files)
        size += file.data.size();
    return ofFilesFrom([files](Progress &) { return files; }, size);
}

Payload Payload::ofFilesFrom(const std::function<Result<std::vector<File>>(Progress &)> &read, qint64 size)
{
    const auto cargo = [read](Progress &progress) -> Result<model::Cargo> {
        SB_ASSIGN(const std::vector<File> files, read(progress));
        model::Cargo all;
        for (const File &file : files)
            all.arrivals.push_back({file});
        return all;
    };
    const auto write = [read](const QString &folder, Progress &progress) {
        return read(progress).and_then(
            [&](const std::vector<File> &files) { return model::writeFiles(files, folder); });
    };
    return {cargo, write, size};
}

std::optional<Payload> Payload::from(const QMimeData &data)
{
    if (const auto *own = qobject_cast<const PayloadMime *>(&data))
        return own->payload();
    if (data.hasFormat(cargoType))
        return Payload{
            [bytes = data.data(cargoType)](Progress &) { return model::Cargo::deserialized(bytes); }};
    if (const QStringList paths = localPathsIn(data); !paths.isEmpty())
        return Payload{[paths](Progress &progress) { return model::cargoFromHost(paths, progress); }};
    return std::nullopt;
}

bool Payload::isIn(const QMimeData &data)
{
    return data.hasFormat(cargoType) || data.hasFormat(urlType);
}

QStringList localPathsIn(const QMimeData &data)
{
    QStringList paths;
    for (const QUrl &url : data.urls()) {
        if (url.isLocalFile())
            paths += url.toLocalFile();
    }
    return paths;
}

PayloadMime::PayloadMime(Session &session, Payload payload, Purpose purpose)
    : m_session(&session)
    , m_payload(std::move(payload))
    , m_purpose(purpose)
{
}

QStringList PayloadMime::formats() const
{
    return m_payload.size <= largestCargo ? QStringList{urlType, cargoType} : QStringList{urlType};
}

/// The other program is waiting for an answer, so this cannot return early. The window goes on painting, and
/// Cancel works.
template <class T>
Result<T> PayloadMime::await(std::function<Result<T>(Progress &)> work) const
{
    if (!m_session->ensureIdle())
        return fail(ErrorKind::Cancelled, {});
    const QPointer<Session> session = m_session;
    const auto result = std::make_shared<std::optional<Result<T>>>();
    session->job().start(tr("Extracting"), std::move(work),
                         [result](Result<T> done) { *result = std::move(done); });
    if (!*result) {
        QEventLoop loop;
        connect(&session->job(), &model::Job::runningChanged, &loop, &QEventLoop::quit);
        loop.exec();
    }
    if (!*result)
        return fail(ErrorKind::Cancelled, {});
    if (!**result && session) {
        QTimer::singleShot(0, session, [session, error = (*result)->error()] {
            session->report(tr("The files cannot be handed over."), error);
        });
    }
    return **result;
}

QVariant PayloadMime::retrieveData(const QString &format, QMetaType) const
{
    if (!m_session)
        return {};
    if (format == cargoType) {
        return await<QByteArray>([cargo = m_payload.cargo](Progress &progress) {
                   return cargo(progress).and_then(&model::Cargo::serialized);
               })
            .value_or(QByteArray());
    }
    if (format != urlType)
        return {};
    if (!m_urls) {
        const QPointer<const PayloadMime> alive(this);
        const auto paths = await<QStringList>(
            [folder = m_session->scratchFolder(), write = m_payload.write](Progress &progress) {
                return folder.and_then([&](const QString &path) { return write(path, progress); });
            });
        if (!alive || (!paths && paths.error().kind == ErrorKind::Cancelled))
            return {};
        m_urls.emplace();
        for (const QString &path : paths.value_or(QStringList()))
            m_urls->append(QUrl::fromLocalFile(path));
    }
    return *m_urls;
}

void dragPayload(Session &session, QWidget &source, Payload payload, const QString &caption)
{
    // Qt deletes both. Only a drop in this program moves: nothing is deleted on another program's word.
    auto *drag = new QDrag(&source);
    drag->setMimeData(new PayloadMime(session, std::move(payload)));
    drag->setPixmap(dragPicture(source, caption));
    drag->setHotSpot({-14, -10});
    drag->exec(Qt::CopyAction | Qt::MoveAction, Qt::CopyAction);
}

} // namespace shoebox::gui
