#pragma once

#include <QStringList>

#include <functional>
#include <optional>

namespace shoebox::model {

struct Input {
    QString path;
    /// For a file that was found in a folder: its path below that. Empty for one that the user named.
    QString relativePath;
};

/// The paths given, with each folder replaced by the files in and below it, sorted by name. Links to folders
/// are not followed. It holds one folder's names per level, however many files there are.
class InputWalk {
public:
    explicit InputWalk(const QStringList &paths);
    [[nodiscard]] std::optional<Input> next();

private:
    struct Pending {
        Input input;
        bool isFolder = false;
    };

    bool unfold(const Input &folder);

    QStringList m_named;
    qsizetype m_nextNamed = 0;
    /// The next one last.
    std::vector<Pending> m_pending;
};

/// The part of a task that must happen in order, such as printing.
using Report = std::function<void()>;
using Task = std::function<Report()>;

/// Runs tasks on all cores until `nextTask` gives an empty one, and their reports in the tasks' order.
/// Neither `nextTask` nor the reports ever run twice at once. Only a few reports wait at any time.
void runInOrder(const std::function<Task()> &nextTask);

} // namespace shoebox::model
