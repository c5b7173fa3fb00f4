#include "app/gui/window/welcome_page.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/widgets.h"

#include <QAction>
#include <QDir>
#include <QListWidget>
#include <QToolButton>

namespace shoebox::gui {

WelcomePage::WelcomePage(Session &session, Documents &documents, const QList<QAction *> &offers)
    : m_session(session)
    , m_recentHeading(plainLabel(tr("Recent")))
    , m_recent(new QListWidget)
{
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    auto *logo = new QLabel;
    logo->setPixmap(icon("shoebox").pixmap(QSize(96, 96), devicePixelRatioF()));
    QLabel *name = plainLabel(QStringLiteral("Shoebox"));
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 2.4);
    name->setFont(large);

    QHBoxLayout *buttons = row({nullptr}, 8);
    for (QAction *offer : offers) {
        QToolButton *button = toolButton(offer);
        button->setAutoRaise(false);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setIconSize({36, 36});
        button->setMinimumSize(124, 72);
        buttons->addWidget(button);
    }
    buttons->addStretch(1);

    m_recentHeading->setForegroundRole(QPalette::PlaceholderText);
    m_recent->setAccessibleName(tr("Recent files"));
    m_recent->setFrameShape(QFrame::NoFrame);
    m_recent->setSpacing(2);
    m_recent->setTextElideMode(Qt::ElideMiddle);
    m_recent->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_recent->viewport()->setCursor(Qt::PointingHandCursor);
    const int width = static_cast<int>(offers.size()) * 130 - 6;
    m_recent->setFixedWidth(width);
    m_recentHeading->setFixedWidth(width);
    for (const auto signal : {&QListWidget::clicked, &QListWidget::activated})
        connect(m_recent, signal, &documents, [&documents](const QModelIndex &index) {
            documents.open({index.data(Qt::UserRole).toString()});
        });

    auto *layout = new QVBoxLayout(this);
    layout->addStretch(2);
    layout->addWidget(logo, 0, Qt::AlignHCenter);
    layout->addWidget(name, 0, Qt::AlignHCenter);
    layout->addWidget(hintLabel(tr("Drop a disk, tape or archive image here, or a folder of them.")));
    layout->addLayout(buttons);
    layout->addSpacing(12);
    layout->addWidget(m_recentHeading, 0, Qt::AlignHCenter);
    layout->addWidget(m_recent, 0, Qt::AlignHCenter);
    layout->addStretch(3);
    connect(&session.preferences(), &Preferences::changed, this, &WelcomePage::showRecentFiles,
            Qt::QueuedConnection);
}

void WelcomePage::showEvent(QShowEvent *)
{
    showRecentFiles();
}

void WelcomePage::showRecentFiles()
{
    m_recent->clear();
    for (const QString &path : m_session.preferences().recentFiles()) {
        const auto named = m_session.registry().formatsNamedLike(path);
        const QFileInfo info(path);
        auto *item = new QListWidgetItem(
            named.empty() ? icon(info.suffix().isEmpty() ? "folder" : "file")
                          : iconFor(named.front()->info().medium),
            printable(info.fileName() + "  —  " + QDir::toNativeSeparators(info.path())), m_recent);
        item->setData(Qt::UserRole, path);
    }
    m_recentHeading->setVisible(m_recent->count() > 0);
    m_recent->setVisible(m_recent->count() > 0);
    m_recent->setMaximumHeight(m_recent->count() * (m_recent->sizeHintForRow(0) + 4) + 8);
}

} // namespace shoebox::gui
