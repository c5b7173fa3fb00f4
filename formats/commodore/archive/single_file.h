#pragma once

#include "formats/commodore/archive/file_list.h"

namespace shoebox::commodore {

/// A host file that holds one Commodore file, as a container of one entry.
///
/// A new one is a placeholder: no name and no data, which is listed as no entry at all. So converting to one
/// is creating it and adding one file, as for any other container.
class SingleFile : public FileList {
public:
    Capabilities capabilities() const override;
    std::optional<Screen> directory(std::optional<EntryId>) const final { return std::nullopt; }

protected:
    using FileList::FileList;

    /// This container with `file` in it, or the placeholder.
    virtual ContainerPtr with(const std::optional<CbmFile> &file) const = 0;

private:
    Edited rebuilt(const Plan &plan) const final;
};

} // namespace shoebox::commodore
