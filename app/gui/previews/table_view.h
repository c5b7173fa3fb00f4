#pragma once

#include "formats/core/preview.h"
#include "formats/core/property.h"

#include <QWidget>

class QPushButton;
class QSpinBox;
class QTableView;

namespace shoebox::gui {

/// Records or events in rows, with a way to go to one and, where the table allows, to edit and append.
class TableView final : public QWidget {
    Q_OBJECT

public:
    enum class Position { Keep, Reset };

    TableView();
    void showTable(const Table &table, Access access, Position position);

signals:
    /// The file's new data, or why there is none.
    void edited(const shoebox::Result<QByteArray> &data, const QString &what);

private:
    class Rows;
    void goTo(int row);

    Rows *m_rows;
    QTableView *m_view;
    QSpinBox *m_number;
    QPushButton *m_append;
};

} // namespace shoebox::gui
