#pragma once

#include "model/session/tree_item.h"

#include <QAbstractItemModel>

namespace shoebox::model {

/// The one tree of everything that is open. Rows are made when a view asks for them, and after an edit only
/// those that differ are touched, so selection and expansion survive. It reads nothing slow itself: a
/// TreeLoader opens rows and hands the results in.
class TreeModel final : public QAbstractItemModel {
    Q_OBJECT

public:
    explicit TreeModel(const Workspace &workspace);
    ~TreeModel() override;

    [[nodiscard]] const Item &item(const QModelIndex &index) const;
    /// The format that a file is, or is likely to be by its name. Null for a plain file.
    [[nodiscard]] const Format *formatOf(const QModelIndex &index) const;
    /// Whether its children are unknown until it has been read.
    [[nodiscard]] bool needsOpening(const QModelIndex &index) const;

    void setFilter(const QString &filter);
    [[nodiscard]] const QString &filter() const { return m_filter; }

    /// Makes the child rows of an open row exist.
    void populate(const QModelIndex &index);
    /// Gives a row what it has opened into, or takes that away with empty values.
    void setOpened(const QModelIndex &index, const DocumentPtr &document, const ImagePtr &inner);
    void setMembers(const QModelIndex &index, Items members);
    void setProbed(const QModelIndex &index, const Format *format);

    using QObject::parent;
    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex &index) const override;
    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] bool hasChildren(const QModelIndex &parent = {}) const override;
    [[nodiscard]] bool canFetchMore(const QModelIndex &parent) const override;
    void fetchMore(const QModelIndex &parent) override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role = Qt::DisplayRole) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role = Qt::EditRole) override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// While this holds, rows are coming and going, and what is selected means nothing yet.
    [[nodiscard]] bool isUpdating() const { return m_updating; }

signals:
    /// All rows agree with the workspace again.
    void updated();
    void openingWanted(const QModelIndex &index);
    /// A file's row is on show, and nobody has looked at its content yet.
    void probingWanted(const QModelIndex &index) const;
    void renameWanted(const QModelIndex &index, const QString &name);

private:
    struct Node;

    [[nodiscard]] Node &nodeAt(const QModelIndex &index) const;
    [[nodiscard]] QModelIndex indexOfNode(const Node &node) const;
    [[nodiscard]] QString typeText(const QModelIndex &index) const;
    void update(Node &node, const std::vector<ImagePtr> &known);
    void reconcile(Node &node, const std::vector<ImagePtr> &known);
    void removeUnmatched(Node &node, const std::vector<Node *> &matches);
    void reorder(Node &node, const std::vector<Node *> &matches);
    void insertUnmatched(Node &node, const std::vector<Node *> &matches, Items &items);

    const Workspace &m_workspace;
    std::unique_ptr<Node> m_top;
    QString m_filter;
    bool m_updating = false;
};

} // namespace shoebox::model
