#pragma once

#include <QMessageBox>

/// Message boxes whose text is never read as markup.
namespace shoebox::gui {

/// Shows the first few `details` as a list, and the rest on request.
void prepareMessage(QMessageBox &box, QMessageBox::Icon icon, const QString &text,
                    const QStringList &details = {});
void inform(QWidget *parent, QMessageBox::Icon icon, const QString &text, const QStringList &details = {});
/// Whether the user chose the button `accept` rather than Cancel.
[[nodiscard]] bool confirm(QWidget *parent, const QString &text, const QStringList &details,
                           const QString &accept);

} // namespace shoebox::gui
