#include "app/gui/support/messages.h"

#include "app/gui/support/widgets.h"

#include <QGuiApplication>
#include <QPushButton>

namespace shoebox::gui {

void prepareMessage(QMessageBox &box, QMessageBox::Icon icon, const QString &text, const QStringList &details)
{
    constexpr qsizetype mostShown = 8;
    QString whole = text;
    if (!details.isEmpty())
        whole += (details.size() > 1 ? "\n\n• " : "\n\n") + details.mid(0, mostShown).join(u"\n• ");
    if (details.size() > mostShown) {
        whole += u'\n' + Tr::tr("… and %n more.", nullptr, plural(details.size() - mostShown));
        box.setDetailedText(details.join(u'\n'));
    }
    box.setIcon(icon);
    box.setWindowTitle(QGuiApplication::applicationDisplayName());
    box.setTextFormat(Qt::PlainText);
    box.setText(whole);
}

void inform(QWidget *parent, QMessageBox::Icon icon, const QString &text, const QStringList &details)
{
    QMessageBox box(parent);
    prepareMessage(box, icon, text, details);
    box.exec();
}

bool confirm(QWidget *parent, const QString &text, const QStringList &details, const QString &accept)
{
    QMessageBox box(parent);
    prepareMessage(box, QMessageBox::Warning, text, details);
    const QPushButton *button = box.addButton(accept, QMessageBox::AcceptRole);
    box.setDefaultButton(box.addButton(QMessageBox::Cancel));
    box.exec();
    return box.clickedButton() == button;
}

} // namespace shoebox::gui
