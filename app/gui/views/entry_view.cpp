#include "app/gui/views/entry_view.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/widgets.h"

#include <QHelpEvent>
#include <QStyledItemDelegate>
#include <QToolTip>

namespace shoebox::gui {
namespace {

class RowDelegate final : public QStyledItemDelegate {
public:
    RowDelegate(QObject *parent, const model::TreeModel &tree)
        : QStyledItemDelegate(parent)
        , m_tree(tree)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return {QStyledItemDelegate::sizeHint(option, index).width() + 8,
                std::max(option.fontMetrics.height(), 16) + 5};
    }

    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const override
    {
        QStyledItemDelegate::updateEditorGeometry(editor, option, index);
        const int lacking = std::max(0, editor->sizeHint().height() - editor->height());
        editor->setGeometry(editor->geometry().adjusted(0, -lacking / 2, 0, lacking - lacking / 2));
    }

    bool helpEvent(QHelpEvent *event, QAbstractItemView *view, const QStyleOptionViewItem &,
                   const QModelIndex &index) override
    {
        if (!index.isValid())
            return false;
        const model::Item &item = m_tree.item(index);
        QStringList lines{item.kind == model::ItemKind::HostFile && item.document ? item.document->path
                                                                                  : item.hostPath};
        if (item.image)
            lines = {item.text(model::Column::Name), item.text(model::Column::Type),
                     item.text(model::Column::Detail)};
        std::ranges::transform(lines, lines.begin(), printable);
        lines.removeAll(QString());
        QToolTip::showText(event->globalPos(), plainToolTip(lines.join(u'\n')), view);
        return true;
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (index.column() != 0) {
            option->palette.setBrush(QPalette::Text, option->palette.placeholderText());
            return;
        }
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->decorationSize = {16, 16};
        option->icon = rowIcon(index);
    }

private:
    QIcon rowIcon(const QModelIndex &index) const
    {
        const model::Item &item = m_tree.item(index);
        if (const Entry *entry = item.entry(); entry && entry->damaged)
            return iconFor(Severity::Warning);
        if (const Format *format = m_tree.formatOf(index))
            return iconFor(format->info().medium);
        if (const Entry *entry = item.entry()) {
            constexpr std::array byEntryKind{"file", "folder", "separator", "raw"};
            return icon(byEntryKind.at(static_cast<std::size_t>(entry->kind)));
        }
        if (item.kind == model::ItemKind::Sector && !item.text(model::Column::Detail).isEmpty())
            return iconFor(Severity::Warning);
        switch (item.kind) {
        case model::ItemKind::HostFolder:
            return icon("folder");
        case model::ItemKind::HostFile:
            return icon("file");
        case model::ItemKind::Tracks:
            return icon("tracks");
        case model::ItemKind::Track:
            return icon("track");
        case model::ItemKind::Regions:
            return icon("blocks");
        case model::ItemKind::Sector:
        case model::ItemKind::Region:
            return icon("block");
        default:
            return icon("files");
        }
    }

    const model::TreeModel &m_tree;
};

} // namespace

void installRowDelegate(QAbstractItemView &view, model::TreeModel &tree)
{
    view.setItemDelegate(new RowDelegate(&view, tree));
}

} // namespace shoebox::gui
