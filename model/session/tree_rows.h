#pragma once

#include "model/edit/edits.h"
#include "model/edit/properties.h"
#include "model/files/locator.h"
#include "model/session/tree_model.h"

/// From rows of the tree to what they stand for, and back. Going down makes the rows on the way.
namespace shoebox::model {

/// The row of the host file that a row lies in, or is.
[[nodiscard]] QModelIndex documentRowOf(const TreeModel &model, const QModelIndex &row);
/// The row, at or above `row`, that opens into `image`.
[[nodiscard]] QModelIndex rowOfImage(const TreeModel &model, const QModelIndex &row, const ImagePtr &image);
/// The row that shows a document, at the top or else in a folder. Invalid if there is none.
[[nodiscard]] QModelIndex documentRow(const TreeModel &model, const DocumentPtr &document);

[[nodiscard]] bool isShownInFolder(const TreeModel &model, const DocumentPtr &document);
/// The rows at and below `row` that have an image open, other than mere compression.
[[nodiscard]] Items openImages(const TreeModel &model, const QModelIndex &row = {});

// Each of these takes the row of an open image. They give an invalid row for an entry that is filtered out.
[[nodiscard]] QModelIndex listRow(TreeModel &model, const QModelIndex &imageRow,
                                  std::optional<EntryId> folder);
[[nodiscard]] QModelIndex entryRow(TreeModel &model, const QModelIndex &imageRow, EntryId id);
[[nodiscard]] QModelIndex sectorRow(TreeModel &model, const QModelIndex &imageRow, SectorId id);

/// What the selected rows mean to the views and the commands.
struct Selection {
    QPersistentModelIndex current;
    DocumentPtr document;

    /// What is on show, and where new files go. Its image is null for things on the host that are not open.
    Place place;
    QPersistentModelIndex imageRow;
    /// The row whose children are on show.
    QPersistentModelIndex listRow;

    /// What is selected, and the image that it lies in. For a nested image that is its entry in the parent.
    ImagePtr image;
    Aspect aspect;

    [[nodiscard]] EntryIds entries() const;
    [[nodiscard]] Holding holding() const { return {document, image, entries()}; }
};

enum class Entering {
    Yes, ///< a folder or an open image is on show itself, as when it is picked in the tree
    No,  ///< the list that it lies in stays on show
};

/// Of the selected rows, those count that lie in the same image as the current one.
[[nodiscard]] Selection selectionOf(TreeModel &model, const QModelIndex &current,
                                    const QModelIndexList &selected, Entering entering);

} // namespace shoebox::model
