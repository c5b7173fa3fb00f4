#include "app/gui/previews/table_view.h"

#include "app/gui/support/widgets.h"

#include <QHeaderView>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>

namespace shoebox::gui {

class TableView::Rows final : public QAbstractTableModel {
public:
    explicit Rows(TableView &owner)
        : QAbstractTableModel(&owner)
        , m_owner(owner)
    {
    }

    const Table &table() const { return m_table; }

    void setTable(Table table)
    {
        beginResetModel();
        m_table = std::move(table);
        endResetModel();
    }

    int rowCount(const QModelIndex &parent) const override { return parent.isValid() ? 0 : m_table.rowCount; }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        return role == Qt::DisplayRole || role == Qt::EditRole ? m_table.cell(index.row(), index.column())
                                                               : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? m_table.columns.value(section)
                                                                        : QVariant();
    }

    Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable,
                                                         m_table.editableColumn == index.column());
    }

    bool setData(const QModelIndex &index, const QVariant &value, int role) override
    {
        if (role != Qt::EditRole || value == data(index, role))
            return false;
        emit m_owner.edited(m_table.edit(index.row(), value.toString()), TableView::tr("Edit Record"));
        return true;
    }

private:
    TableView &m_owner;
    Table m_table;
};

TableView::TableView()
    : m_rows(new Rows(*this))
    , m_view(new QTableView)
    , m_number(new QSpinBox)
    , m_append(new QPushButton(tr("Append Record")))
{
    m_view->setModel(m_rows);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setAccessibleName(tr("Table"));
    m_view->setAlternatingRowColors(true);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setFont(fixedFont());
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setDefaultSectionSize(m_view->fontMetrics().height() + 6);
    m_view->horizontalHeader()->setFont(font());
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setResizeContentsPrecision(100);
    m_number->setAccessibleName(tr("Go to row"));
    m_number->setKeyboardTracking(false);

    QVBoxLayout *layout = column(this);
    layout->addWidget(m_view);
    layout->addLayout(row({plainLabel(tr("Go to row")), m_number, nullptr, m_append}));
    connect(m_number, &QSpinBox::valueChanged, this, [this](int number) { goTo(number - 1); });
    connect(m_append, &QPushButton::clicked, this,
            [this] { emit edited(m_rows->table().append(), tr("Append Record", "a step to undo")); });
}

void TableView::showTable(const Table &table, Access access, Position position)
{
    const bool grew = table.rowCount > m_rows->table().rowCount;
    const int current = grew ? table.rowCount - 1 : m_view->currentIndex().row();
    Table shown = table;
    if (access == Access::ReadOnly)
        shown.editableColumn.reset();
    m_append->setVisible(shown.editableColumn && shown.append);
    m_rows->setTable(std::move(shown));
    for (int section = 0; section + 1 < table.columns.size(); ++section) {
        m_view->resizeColumnToContents(section);
        m_view->setColumnWidth(section, m_view->columnWidth(section) + 20);
    }
    const QSignalBlocker quiet(m_number);
    m_number->setRange(1, std::max(table.rowCount, 1));
    if (position == Position::Keep)
        goTo(current);
}

void TableView::goTo(int row)
{
    m_view->setCurrentIndex(m_rows->index(row, m_rows->table().editableColumn.value_or(0)));
}

} // namespace shoebox::gui
