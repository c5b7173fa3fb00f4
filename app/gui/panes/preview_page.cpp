#include "app/gui/panes/preview_page.h"

#include "app/gui/commands/exporting.h"
#include "app/gui/previews/picture_views.h"
#include "app/gui/previews/sound_view.h"
#include "app/gui/previews/table_view.h"
#include "app/gui/previews/text_views.h"
#include "app/gui/support/obstacles.h"
#include "app/gui/support/widgets.h"
#include "app/gui/views/property_form.h"
#include "model/inspect/previews.h"
#include "model/session/item_bytes.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPushButton>
#include <QTabBar>

namespace shoebox::gui {

using namespace std::chrono_literals;

PreviewPage::PreviewPage(Session &session)
    : Page(session)
    , m_body(new QWidget)
    , m_viewers(new QTabBar)
    , m_options(new PropertyForm(PropertyForm::Arrangement::Row))
    , m_copy(new QPushButton(tr("Copy")))
    , m_export(new QPushButton(tr("Export…")))
    , m_views(new QStackedWidget)
    , m_problem(hintLabel())
    , m_renderer(15ms)
{
    m_viewers->setShape(QTabBar::RoundedSouth);
    m_viewers->setDocumentMode(true);
    m_viewers->setExpanding(false);
    m_viewers->setAccessibleName(tr("Viewers"));
    m_views->addWidget(m_problem);
    m_options->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QVBoxLayout *layout = column(m_body);
    layout->addLayout(row({m_options, m_copy, m_export}));
    layout->addWidget(m_views, 1);
    layout->addWidget(m_viewers);
    addWidget(m_body);

    connect(m_viewers, &QTabBar::currentChanged, this, [this](int tab) {
        m_request.wantsDirectory = std::cmp_greater_equal(tab, m_rendered.viewers.size());
        m_request.viewer =
            m_request.wantsDirectory ? nullptr : m_rendered.viewers[static_cast<std::size_t>(tab)];
        m_request.settings.clear();
        start();
    });
    connect(m_options, &PropertyForm::edited, this, [this](const Setting &setting) {
        m_request.settings.push_back(setting);
        start();
    });
    connect(m_options, &PropertyForm::refused, &session,
            [&session](const Error &error) { emit session.said(error.message); });
    connect(m_copy, &QPushButton::clicked, this, &PreviewPage::copy);
    connect(m_export, &QPushButton::clicked, this, [this, &session] {
        const auto &file = m_rendered.subject.file;
        exportPreview(session, m_rendered.preview, file ? file->hostName : m_request.place.image->name());
    });
}

void PreviewPage::present(const model::Selection &selection)
{
    const model::Item item = session().tree().item(selection.current);
    const bool isFile = model::hasBytes(item) &&
                        (item.entry() ? selection.place.image == item.image : !item.image && !item.inner);
    const model::Place place = isFile ? model::Place() : selection.place;
    if (!isFile && !place.image) {
        m_renderer.abandon();
        m_row = QModelIndex();
        showHint(tr("Select a file to see what is in it."));
        return;
    }
    const Preferences &preferences = session().preferences();
    const bool isSameRow = m_row == selection.current;
    if (isSameRow && m_request.item.image == item.image && m_request.place.image == place.image &&
        m_zoom == preferences.zoom() && m_lowerCase == preferences.lowerCase())
        return;
    if (!isSameRow)
        m_request = {};
    m_row = selection.current;
    m_zoom = preferences.zoom();
    m_lowerCase = preferences.lowerCase();
    m_request.item = item;
    m_request.place = place;
    m_request.subject.reset();
    start();
    if (m_renderer.isRunning() && !isSameRow) {
        // Not at once: a flash of text between two previews would be worse than a moment of the old one.
        QTimer::singleShot(150ms, this, [this, row = m_row] {
            if (m_renderer.isRunning() && m_row == row && m_shownRow != row)
                showHint(tr("Reading…"));
        });
    }
}

Result<PreviewPage::Rendered> PreviewPage::render(const Registry &registry, const Request &request,
                                                  Progress &progress)
{
    const model::Item &item = request.item;
    Rendered rendered;
    if (request.subject) {
        rendered.subject = *request.subject;
    } else if (request.place.image) {
        rendered.subject = model::subjectFor(*request.place.image);
    } else {
        SB_ASSIGN(const Blob content, model::readBytes(item, progress));
        rendered.subject = item.image ? model::subjectFor(*item.image, item.entryId(), content)
                                      : model::subjectFor(File{item.text(model::Column::Name), content});
    }
    rendered.viewers = registry.viewersFor(rendered.subject);
    const auto wanted = std::ranges::find(rendered.viewers, request.viewer);
    if (wanted != rendered.viewers.end() || request.wantsDirectory)
        rendered.chosen = static_cast<std::size_t>(wanted - rendered.viewers.begin());
    if (rendered.chosen == rendered.viewers.size()) {
        if (!request.place.image)
            return fail(tr("There is nothing to show."));
        rendered.preview =
            std::make_shared<Preview>(model::directoryPreview(*request.place.image, request.place.folder));
        return rendered;
    }

    const Viewer &viewer = *rendered.viewers[rendered.chosen];
    rendered.options = viewer.options(rendered.subject);
    for (Property &option : rendered.options) {
        for (const Setting &setting : request.settings) {
            if (setting.key == option.key && option.accepts(setting.value))
                option.value = setting.value;
        }
    }
    if (auto preview = viewer.show(rendered.subject, Options(rendered.options)))
        rendered.preview = std::make_shared<Preview>(std::move(*preview));
    else
        rendered.problem = preview.error().message;
    return rendered;
}

void PreviewPage::start()
{
    m_renderer.start(
        {},
        [&registry = session().registry(), request = m_request](Progress &progress) {
            return render(registry, request, progress);
        },
        [this](Result<Rendered> rendered) {
            if (rendered)
                showRendered(std::move(*rendered));
            else
                showHint(rendered.error().message);
        });
}

void PreviewPage::showRendered(Rendered rendered)
{
    m_rendered = std::move(rendered);
    m_request.subject = m_rendered.subject;
    QStringList names;
    for (const Viewer *viewer : m_rendered.viewers)
        names += viewer->info().name;
    if (m_request.place.image)
        names += tr("Directory");
    const QSignalBlocker quiet(m_viewers);
    while (m_viewers->count() > names.size())
        m_viewers->removeTab(m_viewers->count() - 1);
    for (int tab = 0; tab < names.size(); ++tab)
        m_viewers->setTabText(tab < m_viewers->count() ? tab : m_viewers->addTab({}),
                              plainCaption(names[tab]));
    m_viewers->setCurrentIndex(static_cast<int>(m_rendered.chosen));
    m_options->setProperties(m_rendered.options);

    const auto &preview = m_rendered.preview;
    setObstacle(*m_export, unless(preview != nullptr, m_rendered.problem));
    m_copy->setVisible(preview &&
                       (holds_alternative<PlainText>(*preview) || holds_alternative<ScreenText>(*preview) ||
                        holds_alternative<Picture>(*preview)));
    showView(m_body);
    if (preview) {
        showPreview(preview);
    } else {
        m_problem->setText(m_rendered.problem);
        m_views->setCurrentWidget(m_problem);
    }
    m_body->setFocusProxy(m_views->currentWidget());
    m_shownRow = m_row;
}

template <class View>
View &PreviewPage::viewOf()
{
    auto *view = m_views->findChild<View *>();
    if (!view) {
        view = new View;
        m_views->addWidget(view);
        if constexpr (std::is_same_v<View, TableView>)
            connect(view, &TableView::edited, this, &PreviewPage::replaceData);
    }
    m_views->setCurrentWidget(view);
    return *view;
}

void PreviewPage::showPreview(const std::shared_ptr<const Preview> &preview)
{
    if (const auto *plain = std::get_if<PlainText>(preview.get())) {
        viewOf<PlainTextView>().showText(plain->text);
    } else if (const auto *text = std::get_if<ScreenText>(preview.get())) {
        Screen screen = text->screen;
        screen.charset = &session().preferences().asShown(*screen.charset);
        viewOf<ScreenView>().showScreen(std::move(screen), m_zoom);
    } else if (const auto *picture = std::get_if<Picture>(preview.get())) {
        viewOf<PictureView>().showPicture(*picture);
    } else if (const auto *sound = std::get_if<Sound>(preview.get())) {
        viewOf<SoundView>().showSound(*sound);
    } else if (const auto *pulses = std::get_if<Pulses>(preview.get())) {
        viewOf<PulsesView>().showPulses({preview, pulses});
    } else {
        const bool editable =
            !m_request.place.image && m_request.item.entry() && !model::obstacleToPatching(m_request.item);
        viewOf<TableView>().showTable(
            std::get<Table>(*preview), editable ? Access::Editable : Access::ReadOnly,
            m_shownRow == m_row ? TableView::Position::Keep : TableView::Position::Reset);
    }
}

void PreviewPage::replaceData(const Result<QByteArray> &data, const QString &what)
{
    const model::Item &item = m_request.item;
    if (m_shownRow != m_row)
        return;
    const Session::Edit edit{what, item.document, item.image,
                             [data, id = item.entryId()](const model::Image &image, Progress &) {
                                 return data.and_then([&](const QByteArray &bytes) {
                                     return image.container().replace(id, bytes);
                                 });
                             }};
    // Later, so that the table has closed its editor first.
    QTimer::singleShot(0, this, [this, edit] { session().edit(edit); });
}

void PreviewPage::copy()
{
    emit session().said(tr("Copied."));
    QClipboard *clipboard = QGuiApplication::clipboard();
    if (const auto *plain = std::get_if<PlainText>(m_rendered.preview.get()))
        clipboard->setText(plain->text);
    else if (const auto *text = std::get_if<ScreenText>(m_rendered.preview.get()))
        clipboard->setText(text->text);
    else
        clipboard->setImage(viewOf<PictureView>().image());
}

} // namespace shoebox::gui
