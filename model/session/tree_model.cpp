#include "model/session/tree_model.h"

#include "model/session/row_matching.h"
#include "model/tr.h"

#include <QScopedValueRollback>

namespace shoebox::model {

struct TreeModel::Node {
    Item item;
    Node *parent = nullptr;
    int row = 0;
    std::vector<std::unique_ptr<Node>> children;
    bool populated = false;
    /// What probing found, or the name suggests.
    std::optional<const Format *> format;
    bool probeAsked = false;

    void renumber()
    {
        int next = 0;
        for (const auto &child : children)
            child->row = next++;
    }
};

TreeModel::TreeModel(const Workspace &workspace)
    : m_workspace(workspace)
    , m_top(std::make_unique<Node>())
{
    m_top->populated = true;
    update(*m_top, {});
    connect(&workspace, &Workspace::changed, this,
            [this](const std::vector<ImagePtr> &images) { update(*m_top, images); });
}

TreeModel::~TreeModel() = default;

TreeModel::Node &TreeModel::nodeAt(const QModelIndex &index) const
{
    return index.isValid() ? *static_cast<Node *>(index.internalPointer()) : *m_top;
}

QModelIndex TreeModel::indexOfNode(const Node &node) const
{
    return node.parent ? createIndex(node.row, 0, &node) : QModelIndex();
}

const Item &TreeModel::item(const QModelIndex &index) const
{
    return nodeAt(index).item;
}

const Format *TreeModel::formatOf(const QModelIndex &index) const
{
    Node &node = nodeAt(index);
    if (node.item.inner)
        return &node.item.inner->format();
    if (!node.item.isFile())
        return nullptr;
    if (!node.format) {
        const bool onHost = node.item.kind == ItemKind::HostFile;
        const auto named = m_workspace.registry().formatsNamedLike(onHost ? node.item.hostPath
                                                                          : node.item.text(Column::Name));
        node.format = !named.empty() && (onHost || m_workspace.registry().infoOf(*named.front()).nests)
                          ? named.front()
                          : nullptr;
    }
    return *node.format;
}

bool TreeModel::needsOpening(const QModelIndex &index) const
{
    const Item &own = item(index);
    return own.kind == ItemKind::HostFolder ? !own.members : own.isFile() && !own.inner;
}

void TreeModel::setFilter(const QString &filter)
{
    if (std::exchange(m_filter, filter) != filter)
        update(*m_top, {});
}

void TreeModel::populate(const QModelIndex &index)
{
    Node &node = nodeAt(index);
    if (node.populated || m_updating || needsOpening(index))
        return;
    const QScopedValueRollback updating(m_updating, true);
    node.populated = true;
    reconcile(node, {});
}

void TreeModel::setOpened(const QModelIndex &index, const DocumentPtr &document, const ImagePtr &inner)
{
    Node &node = nodeAt(index);
    if (node.item.inner)
        node.format = &node.item.inner->format();
    if (node.item.kind == ItemKind::HostFile)
        node.item.document = document;
    node.item.inner = inner;
    node.populated = true;
    update(node, {});
}

void TreeModel::setMembers(const QModelIndex &index, Items members)
{
    Node &node = nodeAt(index);
    node.item.members = std::make_shared<Items>(std::move(members));
    node.populated = true;
    update(node, {});
}

void TreeModel::setProbed(const QModelIndex &index, const Format *format)
{
    if (std::exchange(nodeAt(index).format, format) != format) {
        // One cell at a time: only then does a tree view ask anew whether the row has children.
        emit dataChanged(index, index);
        const QModelIndex type = index.siblingAtColumn(static_cast<int>(Column::Type));
        emit dataChanged(type, type);
    }
}

void TreeModel::update(Node &node, const std::vector<ImagePtr> &known)
{
    {
        const QScopedValueRollback updating(m_updating, true);
        reconcile(node, known);
        if (const QModelIndex own = indexOfNode(node); own.isValid()) {
            emit dataChanged(own, own);
            emit dataChanged(own, own.siblingAtColumn(model::columnCount - 1));
        }
    }
    emit updated();
}

void TreeModel::reconcile(Node &node, const std::vector<ImagePtr> &known)
{
    if (!node.populated)
        return;
    Items items = node.parent ? childItems(node.item, m_filter) : rootItems(m_workspace);
    std::vector<Node *> matches(items.size());
    if (!node.children.empty()) {
        QStringList before;
        QStringList after;
        for (const auto &child : node.children)
            before += child->item.identity();
        std::ranges::transform(items, std::back_inserter(after), &Item::identity);
        std::ranges::transform(matchRows(before, after), matches.begin(),
                               [&](const auto &row) { return row ? node.children[*row].get() : nullptr; });
        for (std::size_t row = 0; row < items.size(); ++row) {
            if (matches[row] && isAnotherThing(matches[row]->item, items[row]))
                matches[row] = nullptr;
        }
    }
    removeUnmatched(node, matches);
    reorder(node, matches);
    for (std::size_t row = 0; row < items.size(); ++row) {
        if (Node *child = matches[row]) {
            carryOver(child->item, items[row], known);
            child->probeAsked = child->probeAsked && child->item.image == items[row].image;
            child->item = std::move(items[row]);
        }
    }
    insertUnmatched(node, matches, items);
    for (const auto &child : node.children)
        reconcile(*child, known);

    const QModelIndex own = indexOfNode(node);
    if (std::ranges::any_of(matches, std::identity()))
        emit dataChanged(index(0, 0, own), index(rowCount(own) - 1, model::columnCount - 1, own));
    node.populated = !needsOpening(own);
}

void TreeModel::removeUnmatched(Node &node, const std::vector<Node *> &matches)
{
    std::vector<bool> kept(node.children.size());
    for (const Node *match : matches) {
        if (match)
            kept[static_cast<std::size_t>(match->row)] = true;
    }
    for (auto end = kept.end(); end != kept.begin();) {
        const auto last = std::find(std::reverse_iterator(end), kept.rend(), false).base();
        end = std::find(std::reverse_iterator(last), kept.rend(), true).base();
        if (end == last)
            break;
        const auto from = static_cast<int>(end - kept.begin());
        const auto to = static_cast<int>(last - kept.begin());
        beginRemoveRows(indexOfNode(node), from, to - 1);
        node.children.erase(node.children.begin() + from, node.children.begin() + to);
        node.renumber();
        endRemoveRows();
    }
}

void TreeModel::reorder(Node &node, const std::vector<Node *> &matches)
{
    std::vector<Node *> order = matches;
    std::erase(order, nullptr);
    if (std::ranges::is_sorted(order, {}, &Node::row))
        return;
    const QList<QPersistentModelIndex> parents{indexOfNode(node)};
    emit layoutAboutToBeChanged(parents, VerticalSortHint);
    std::vector<std::unique_ptr<Node>> sorted;
    sorted.reserve(order.size());
    for (const Node *child : order)
        sorted.push_back(std::move(node.children[static_cast<std::size_t>(child->row)]));
    node.children = std::move(sorted);
    node.renumber();
    for (const QModelIndex &old : persistentIndexList()) {
        if (const Node &moved = nodeAt(old); moved.parent == &node)
            changePersistentIndex(old, createIndex(moved.row, old.column(), &moved));
    }
    emit layoutChanged(parents, VerticalSortHint);
}

void TreeModel::insertUnmatched(Node &node, const std::vector<Node *> &matches, Items &items)
{
    for (auto first = std::ranges::find(matches, nullptr); first != matches.end();) {
        const auto last = std::find_if(first, matches.end(), std::identity());
        const auto from = static_cast<int>(first - matches.begin());
        const auto to = static_cast<int>(last - matches.begin());
        std::vector<std::unique_ptr<Node>> fresh;
        for (Item &item : std::span(items.begin() + from, items.begin() + to))
            fresh.push_back(std::make_unique<Node>(Node{std::move(item), &node}));
        beginInsertRows(indexOfNode(node), from, to - 1);
        node.children.insert(node.children.begin() + from, std::make_move_iterator(fresh.begin()),
                             std::make_move_iterator(fresh.end()));
        node.renumber();
        endInsertRows();
        first = std::find(last, matches.end(), nullptr);
    }
}

QModelIndex TreeModel::index(int row, int column, const QModelIndex &parent) const
{
    if (!hasIndex(row, column, parent))
        return {};
    return createIndex(row, column, nodeAt(parent).children[static_cast<std::size_t>(row)].get());
}

QModelIndex TreeModel::parent(const QModelIndex &index) const
{
    return index.isValid() ? indexOfNode(*nodeAt(index).parent) : QModelIndex();
}

int TreeModel::rowCount(const QModelIndex &parent) const
{
    return parent.column() > 0 ? 0 : static_cast<int>(nodeAt(parent).children.size());
}

int TreeModel::columnCount(const QModelIndex &) const
{
    return model::columnCount;
}

bool TreeModel::hasChildren(const QModelIndex &parent) const
{
    const Node &node = nodeAt(parent);
    if (parent.column() > 0 || node.populated || !node.children.empty())
        return rowCount(parent) > 0;
    if (node.item.isFile())
        return formatOf(parent) != nullptr;
    if (node.item.kind == ItemKind::Entry)
        return node.item.isFolderEntry();
    return node.item.kind != ItemKind::Sector && node.item.kind != ItemKind::Region;
}

bool TreeModel::canFetchMore(const QModelIndex &parent) const
{
    return !m_updating && !nodeAt(parent).populated && hasChildren(parent);
}

void TreeModel::fetchMore(const QModelIndex &parent)
{
    if (!canFetchMore(parent))
        return;
    if (needsOpening(parent))
        emit openingWanted(parent);
    else
        populate(parent);
}

Qt::ItemFlags TreeModel::flags(const QModelIndex &index) const
{
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    Qt::ItemFlags all = Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDropEnabled;
    if (const Item &own = item(index); own.kind == ItemKind::Entry) {
        all |= Qt::ItemIsDragEnabled;
        if (index.column() == 0 && own.image->can(Capability::Rename))
            all |= Qt::ItemIsEditable;
    }
    return all;
}

QString TreeModel::typeText(const QModelIndex &index) const
{
    Node &node = nodeAt(index);
    if (node.item.kind == ItemKind::Entry && needsOpening(index) && !std::exchange(node.probeAsked, true))
        emit probingWanted(index.siblingAtColumn(0));
    const Format *format = formatOf(index);
    return format ? m_workspace.registry().infoOf(*format).id.toUpper() : node.item.text(Column::Type);
}

QVariant TreeModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Item &own = item(index);
    const auto column = static_cast<Column>(index.column());
    if (role == Qt::TextAlignmentRole && column == Column::Size)
        return int{Qt::AlignRight | Qt::AlignVCenter};
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (column == Column::Type)
        return typeText(index);
    if (role == Qt::DisplayRole && column == Column::Name && own.entry() && own.entry()->name.bytes.isEmpty())
        return Tr::tr("(no name)");
    const bool unsaved = own.kind == ItemKind::HostFile && own.document && own.document->isModified();
    return own.text(column) + (unsaved && column == Column::Name ? QStringLiteral(" •") : QString());
}

bool TreeModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    emit renameWanted(index, value.toString());
    return true;
}

QVariant TreeModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole && static_cast<Column>(section) == Column::Size)
        return int{Qt::AlignRight | Qt::AlignVCenter};
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{Tr::tr("Name"), Tr::tr("Type"), Tr::tr("Bytes"), Tr::tr("Details")}.value(section);
}

} // namespace shoebox::model
