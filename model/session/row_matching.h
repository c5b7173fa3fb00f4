#pragma once

#include "model/session/tree_item.h"

/// Which rows before and after an edit stand for the same thing.
namespace shoebox::model {

/// For each new row, the old row that it continues: the next of the same identity, or else, if the list kept
/// its length, the one in its place, which was renamed or edited.
[[nodiscard]] std::vector<std::optional<std::size_t>> matchRows(const QStringList &before,
                                                                const QStringList &after);

/// Without an edit nothing is renamed, so rows that a filter has put in each other's place are strangers.
[[nodiscard]] bool isAnotherThing(const Item &was, const Item &now);

/// Hands on to a row's new item what the old one had opened. `known` are images that need no opening.
void carryOver(const Item &was, Item &now, const std::vector<ImagePtr> &known);

} // namespace shoebox::model
