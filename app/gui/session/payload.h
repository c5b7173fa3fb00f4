#pragma once

#include "app/gui/session/session.h"
#include "model/edit/cargo.h"

#include <QMimeData>
#include <QPointer>

namespace shoebox::gui {

/// Files on offer in a drag or on the clipboard. Nothing is read until someone takes them. Both functions run
/// on a worker.
struct Payload {
    std::function<Result<model::Cargo>(Progress &)> cargo;
    /// Writes the files into an empty host folder, and gives their paths.
    std::function<Result<QStringList>(const QString &folder, Progress &)> write;
    qint64 size = 0;
    /// Where they lie, if they can be moved from there.
    std::optional<model::Holding> origin;

    [[nodiscard]] static Payload ofEntries(const model::Holding &holding, const QString &exporter);
    [[nodiscard]] static Payload ofFiles(const std::vector<File> &files);
    [[nodiscard]] static Payload ofFilesFrom(const std::function<Result<std::vector<File>>(Progress &)> &read,
                                             qint64 size);
    /// What a drop or the clipboard holds. Nothing if it is no files.
    [[nodiscard]] static std::optional<Payload> from(const QMimeData &data);
    [[nodiscard]] static bool isIn(const QMimeData &data);
};

[[nodiscard]] QStringList localPathsIn(const QMimeData &data);

/// Offers a payload to this program as it is, to another Shoebox with names and types, and to all others as
/// real files.
class PayloadMime final : public QMimeData {
    Q_OBJECT

public:
    enum class Purpose { Copy, Cut };

    PayloadMime(Session &session, Payload payload, Purpose purpose = Purpose::Copy);

    [[nodiscard]] const Payload &payload() const { return m_payload; }
    [[nodiscard]] Purpose purpose() const { return m_purpose; }
    [[nodiscard]] QStringList formats() const override;

protected:
    [[nodiscard]] QVariant retrieveData(const QString &format, QMetaType type) const override;

private:
    /// Empty while it is being worked out.
    using Answer = std::optional<QVariant>;

    QPointer<Session> m_session;
    Payload m_payload;
    Purpose m_purpose;
    mutable std::map<QString, std::shared_ptr<Answer>> m_answers;
};

/// Runs a drag until it is dropped.
void dragPayload(Session &session, QWidget &source, Payload payload, const QString &caption);

} // namespace shoebox::gui
