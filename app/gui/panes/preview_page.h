#pragma once

#include "app/gui/panes/page.h"
#include "formats/core/preview.h"

class QPushButton;
class QTabBar;

namespace shoebox::gui {

class PropertyForm;

/// What is inside the selected file, in the best viewer, with the others a click away.
class PreviewPage final : public Page {
    Q_OBJECT

public:
    explicit PreviewPage(Session &session);
    void present(const model::Selection &selection) override;

private:
    struct Rendered {
        Subject subject;
        std::vector<const Viewer *> viewers;
        /// Past the end of `viewers` for a directory.
        std::size_t chosen = 0;
        Properties options;
        std::shared_ptr<const Preview> preview;
        QString problem;
    };
    struct Request {
        model::Item item;
        /// Set if a container is shown rather than a file.
        model::Place place;
        std::optional<Subject> subject;
        const Viewer *viewer = nullptr;
        bool wantsDirectory = false;
        std::vector<Setting> settings;
    };

    static Result<Rendered> render(const Registry &registry, const Request &request, Progress &progress);
    void start();
    void showRendered(Rendered rendered);
    void showPreview(const std::shared_ptr<const Preview> &preview);
    /// The one view of its kind, made when it is first needed.
    template <class View>
    View &viewOf();
    void replaceData(const Result<QByteArray> &data, const QString &what);
    void copy();

    QWidget *m_body;
    QTabBar *m_viewers;
    PropertyForm *m_options;
    QPushButton *m_copy;
    QPushButton *m_export;
    QStackedWidget *m_views;
    QLabel *m_problem;

    QPersistentModelIndex m_row;
    QPersistentModelIndex m_shownRow;
    int m_zoom = 0;
    bool m_lowerCase = false;
    Request m_request;
    Rendered m_rendered;
    model::Job m_renderer;
};

} // namespace shoebox::gui
