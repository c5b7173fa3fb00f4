#include "app/gui/views/keyboard.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/widgets.h"

#include <QAction>
#include <QBitmap>
#include <QGridLayout>
#include <QLineEdit>
#include <QPainter>
#include <QScreen>
#include <QToolButton>

namespace shoebox::gui {
namespace {

bool hasGraphics(const Charset &charset)
{
    return &charset.lowerCaseSet() != &charset;
}

QPixmap keyFace(const Glyph &glyph, const QWidget &key)
{
    QImage face(glyph.data(), 8, 8, 1, QImage::Format_Mono);
    face.setColorTable(
        {key.palette().color(QPalette::Base).rgb(), key.palette().color(QPalette::Text).rgb()});
    const int side = 8 * qRound(2 * key.devicePixelRatioF());
    QPixmap scaled = QPixmap::fromImage(face.convertToFormat(QImage::Format_RGB32).scaled(side, side));
    scaled.setDevicePixelRatio(key.devicePixelRatioF());
    return scaled;
}

void popUpKeyboard(QLineEdit &line, const Charset &charset)
{
    constexpr int keysInRow = 16;
    auto *popup = new QFrame(&line, Qt::Popup);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setFrameShape(QFrame::StyledPanel);
    popup->setObjectName(QStringLiteral("keyboard"));
    auto *grid = new QGridLayout(popup);
    grid->setSpacing(1);
    for (int code = 0; code < 256; ++code) {
        const auto byte = static_cast<quint8>(code);
        const QString text = charset.decode(QByteArray(1, static_cast<char>(byte)));
        // Control codes, and bytes that only look like another, have no key.
        if (text.size() != 1 || charset.byteFor(text.front()) != byte)
            continue;
        auto *key = new QToolButton;
        key->setText(plainCaption(text));
        key->setToolTip(u'$' + hexDigits(byte, 2));
        key->setAccessibleName(key->toolTip());
        if (const auto glyph = charset.glyph(byte))
            key->setIcon(keyFace(*glyph, line));
        QObject::connect(key, &QToolButton::clicked, &line, [&line, text] { line.insert(text); });
        grid->addWidget(key, grid->count() / keysInRow, grid->count() % keysInRow);
    }
    popup->adjustSize();
    const QPoint corner = line.mapToGlobal(line.rect().bottomRight());
    popup->move(std::max(corner.x() - popup->width(), line.screen()->availableGeometry().left()), corner.y());
    line.setFocus();
    popup->show();
}

} // namespace

void offerKeyboard(QLineEdit &line, const Charset &charset)
{
    if (!hasGraphics(charset))
        return;
    QAction *action = line.addAction(icon("keyboard"), QLineEdit::TrailingPosition);
    action->setText(fill(Tr::tr("%1 keyboard (Ctrl+K)"), charset.name()));
    action->setShortcut(Qt::CTRL | Qt::Key_K);
    action->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(action, &QAction::triggered, &line, [&line, &charset] { popUpKeyboard(line, charset); });
}

} // namespace shoebox::gui
