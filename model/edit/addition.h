#pragma once

#include "model/edit/cargo.h"

namespace shoebox::model {

enum class OnClash { Replace, KeepBoth, Skip };

/// Adding files in two steps, so that the user can be asked in between.
class Addition {
public:
    struct Clash {
        QString name;
        EntryId existing{};
        OnClash answer = OnClash::KeepBoth;
    };

    /// Works out names, losses and clashes. Namesakes within the cargo are told apart without a question.
    Addition(ImagePtr target, Cargo cargo, Placement placement);

    /// Files that the target cannot hold at all. apply() leaves them out.
    [[nodiscard]] const QStringList &refusals() const { return m_refusals; }
    /// What will not arrive as it is.
    [[nodiscard]] const QStringList &losses() const { return m_losses; }
    [[nodiscard]] std::span<Clash> clashes() { return m_clashes; }
    [[nodiscard]] int count() const { return static_cast<int>(m_items.size()); }
    /// Whether every file gets there whole, so that a move may remove the originals.
    [[nodiscard]] bool isComplete() const;

    [[nodiscard]] Edited apply() const;

private:
    struct Item {
        Arrival arrival;
        QString key;
        std::optional<std::size_t> clash;
    };

    void noteExisting(std::optional<EntryId> folder, const QStringList &folders);
    void admit(Arrival arrival);
    [[nodiscard]] QString keyOf(const QStringList &folders, const Name &name, int area) const;
    [[nodiscard]] Result<Item> numbered(Item item, const QSet<QString> &taken) const;
    [[nodiscard]] Placement placementAfterRemoving(const EntryIds &removed) const;

    ImagePtr m_target;
    Placement m_placement;
    std::vector<Item> m_items;
    std::vector<Clash> m_clashes;
    QHash<QString, EntryId> m_existing;
    /// The host name of the arrival that has each key.
    QHash<QString, QString> m_arriving;
    QSet<QString> m_taken;
    QStringList m_refusals;
    QStringList m_losses;
    bool m_cargoIsWhole = true;
};

} // namespace shoebox::model
