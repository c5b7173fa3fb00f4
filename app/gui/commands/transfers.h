#pragma once

#include "app/gui/session/payload.h"
#include "model/edit/addition.h"

namespace shoebox::gui {

/// Where dropped or pasted files go.
struct Destination {
    enum class Where { Into, Before, After };

    QPersistentModelIndex row;
    Where where = Where::Into;
};

enum class Transfer { Copy, Move };

/// Brings files into images: from drops, the clipboard and the Add command.
class Transfers final : public QObject {
    Q_OBJECT

public:
    explicit Transfers(Session &session);

    void startDrag(QWidget &source);
    void copy(PayloadMime::Purpose purpose);
    void paste();
    void addHostFiles(const QStringList &paths);
    /// In front of the selected entry, or at the end.
    void insert(const File &file);

    /// Whether a drop there would only change the order of the payload's entries.
    [[nodiscard]] bool reorders(const Payload &payload, const Destination &destination);
    /// Why nothing can be dropped there, if so.
    [[nodiscard]] std::optional<QString> obstacleAt(const Destination &destination);
    void deliver(const Payload &payload, const Destination &destination, Transfer transfer);

signals:
    /// Host files were dropped where there is no image.
    void openWanted(const QStringList &paths);

private:
    struct Target {
        model::Selection shown;
        Placement placement;
    };

    [[nodiscard]] Target targetAt(const Destination &destination);
    void add(const Payload &payload, const Target &target, Transfer transfer);
    void apply(const model::Addition &addition, const Target &target,
               const std::optional<model::Holding> &originals);
    void selectNewcomers(const Target &target);

    Session &m_session;
};

} // namespace shoebox::gui
