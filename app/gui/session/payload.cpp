#include "app/gui/session/payload.h"

#include "app/gui/support/widgets.h"
#include "formats/core/limits.h"
#include "model/files/extraction.h"

#include <QDrag>
#include <QFileInfo>
#include <QPainter>
#include <QUrl>

namespace shoebox::gui {
namespace {

constexpr QLatin1String cargoType("application/x-shoebox-files");
constexpr QLatin1String urlType("text/uri-list");
/// More than this goes to another Shoebox by way of host files.
constexpr qint64 largestCargo = limits::inMemory;

using Work = std::function<Result<QVariant>(Progress &)>;

Work serializing(const Payload &payload)
{
    return [cargo = payload.cargo](Progress &progress) -> Result<QVariant> {
        SB_ASSIGN(const QByteArray bytes, cargo(progress).and_then(&model::Cargo::serialized));
        return bytes;
    };
}

Work writing(const Payload &payload, const Result<QString> &folder)
{
    return [write = payload.write, folder](Progress &progress) -> Result<QVariant> {
        SB_ASSIGN(const QStringList paths,
                  folder.and_then([&](const QString &path) { return write(path, progress); }));
        QVariantList urls;
        for (const QString &path : paths)
            urls += QUrl::fromLocalFile(path);
        return urls;
    };
}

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
/// Cancel works. Meanwhile the same may be asked again, or this object be deleted.
QVariant PayloadMime::retrieveData(const QString &format, QMetaType) const
{
    if (!m_session || !formats().contains(format))
        return {};
    const QPointer<Session> session = m_session;
    std::shared_ptr<Answer> answer = m_answers[format];
    if (!answer || (*answer && !(*answer)->isValid())) {
        if (!session->ensureIdle())
            return {};
        answer = m_answers[format] = std::make_shared<Answer>();
        const Work work =
            format == cargoType ? serializing(m_payload) : writing(m_payload, session->scratchFolder());
        session->job().start(tr("Extracting"), work, [session, answer](const Result<QVariant> &result) {
            *answer = result.value_or(QVariant());
            if (result)
                return;
            // An empty list rather than nothing, so that it is not tried and reported again and again.
            if (result.error().kind != ErrorKind::Cancelled)
                *answer = QVariantList();
            QTimer::singleShot(0, session, [session, error = result.error()] {
                session->report(tr("The files cannot be handed over."), error);
            });
        });
    }
    while (!*answer && session && session->job().isRunning())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return answer->value_or(QVariant());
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
