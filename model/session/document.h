#pragma once

#include "model/files/storage.h"

namespace shoebox::model {

/// A host file that is open, or an image that has not been saved yet. Only the Workspace changes one.
struct Document {
    /// Empty until it is saved.
    QString path;
    ImagePtr root;
    /// What the host file holds, or the blank that a new image started as.
    ImagePtr saved;
    Stamps stamps;
    /// The titles of images that its unsaved files were moved from, by steps that a crash took.
    QStringList formerDonors;

    [[nodiscard]] QString title() const;
    /// Of an image in it, or of one of that image's entries: "demos.zip/side-a.d64".
    [[nodiscard]] QString titleOf(const Image &image, std::optional<EntryId> entry = {}) const;
    [[nodiscard]] bool isModified() const { return root != saved; }
};

using DocumentPtr = std::shared_ptr<const Document>;

/// One document's part of an edit. Both images may lie deep inside it.
struct Revision {
    DocumentPtr document;
    ImagePtr before;
    ImagePtr after;
};
using Revisions = std::vector<Revision>;

/// No revision if the edit changed nothing.
[[nodiscard]] Result<Revisions> revise(const DocumentPtr &document, const ImagePtr &image,
                                       const Edited &edited, Progress &progress);

/// Entries of an open image.
struct Holding {
    DocumentPtr document;
    ImagePtr image;
    EntryIds ids;
};

/// Makes a copy into a move: `copy` with the removal of the originals, in whichever document they lie.
[[nodiscard]] Result<Revisions> removingOriginals(Revisions copy, const Holding &originals,
                                                  Progress &progress);

/// Whether a folder of an image lies within the held entries, or is one of them.
[[nodiscard]] bool encloses(const Holding &holding, const Image &image, std::optional<EntryId> folder);

} // namespace shoebox::model
