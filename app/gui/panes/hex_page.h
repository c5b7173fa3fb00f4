#pragma once

#include "app/gui/panes/page.h"
#include "model/session/item_bytes.h"

class QComboBox;

namespace shoebox::gui {

class HexTools;
class HexView;
class LineLabel;

/// The hex editor on the selected file, sector or block. Every keystroke is an edit of the image.
class HexPage final : public Page {
    Q_OBJECT

public:
    explicit HexPage(Session &session);
    void present(const model::Selection &selection) override;
    /// Selects bytes, once what has just been selected has been read.
    void markBytes(qint64 offset, qint64 count);
    [[nodiscard]] HexView &view() const { return *m_view; }
    [[nodiscard]] HexTools &tools() const { return *m_tools; }

private:
    struct Read {
        Blob data;
        std::optional<Blob> saved;
    };
    struct Pending {
        QPersistentModelIndex row;
        std::vector<model::Patch> patches;
        quint64 gesture = 0;
    };

    QAction *addTool(const char *iconName, const QString &text, const QKeySequence &key,
                     const std::function<void()> &run);
    void load(const QPersistentModelIndex &row, const model::Item &item);
    void showBytes(const QPersistentModelIndex &row, const model::Item &item, const Read &read);
    void flush();
    void follow(SectorId id);
    void step(int direction);
    void chooseCharset(const Charset &charset);
    void showStatus();

    QWidget *m_editor;
    HexView *m_view;
    HexTools *m_tools;
    QComboBox *m_charsets;
    LineLabel *m_title;
    LineLabel *m_status;
    QAction *m_back = nullptr;
    QAction *m_forward = nullptr;
    QAction *m_follow = nullptr;

    /// The row whose bytes are on show.
    QPersistentModelIndex m_row;
    /// The row and the state of its document that were last asked for.
    std::tuple<QPersistentModelIndex, model::ImagePtr, model::ImagePtr> m_asked;
    const Charset *m_nativeCharset = nullptr;
    std::optional<std::pair<qint64, qint64>> m_mark;
    /// Keystrokes that wait for an earlier edit to finish.
    std::deque<Pending> m_pending;
    std::vector<QPersistentModelIndex> m_visited;
    std::ptrdiff_t m_visit = -1;
    model::Job m_reader;
};

} // namespace shoebox::gui
