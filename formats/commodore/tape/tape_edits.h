#pragma once

#include "formats/commodore/admission.h"
#include "formats/commodore/tape/tape.h"

/// Each edit gives the tape as it is decoded afterwards, and is refused if any other file would read
/// differently.
namespace shoebox::commodore::tape {

/// A file that is ready to be recorded.
struct NewFile {
    Admitted admitted;
    Loader loader = Loader::Rom;
    Header header;
};

/// The attributes that carry the rest of a header from one tape to another.
[[nodiscard]] QVariantMap headerAttributes(const Header &header);
[[nodiscard]] Result<NewFile> admitToTape(const Tape &tape, const Arrival &arrival, Loader loader);

/// Without `before`, the files go to the end, but ahead of an end-of-tape mark there.
[[nodiscard]] Result<Tape> addFiles(const Tape &tape, std::span<const NewFile> files,
                                    std::optional<EntryId> before);
[[nodiscard]] Result<Tape> removeItems(const Tape &tape, std::span<const EntryId> ids);
[[nodiscard]] Result<Tape> reorderItems(const Tape &tape, std::span<const EntryId> order);
/// The item must be a file.
[[nodiscard]] Result<Tape> changeHeader(const Tape &tape, EntryId id, const Header &header);
[[nodiscard]] Result<Tape> changeData(const Tape &tape, EntryId id, const QByteArray &data);
/// Records the recovered blocks of these files anew, and perhaps drops the end-of-tape marks that files
/// follow.
[[nodiscard]] Result<Tape> mend(const Tape &tape, std::span<const EntryId> ids, bool dropEndMarks);

} // namespace shoebox::commodore::tape
