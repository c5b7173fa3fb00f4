#pragma once

#include <QList>

class QWidget;

namespace shoebox::gui {

/// Does what Tab or Shift+Tab should: goes through `areas` in turn, and through each as one reads it. Qt goes
/// by the order of creation, and pages and forms are made when they are first needed.
///
/// False if the focus is in none of the areas.
[[nodiscard]] bool moveFocus(const QList<QWidget *> &areas, bool forwards);

} // namespace shoebox::gui
