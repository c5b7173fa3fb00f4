#pragma once

#include "formats/commodore/admission.h"

namespace shoebox::commodore {

/// What parsing a list of Commodore files found.
struct Contents {
    Listing listing;
    /// One for each entry, without data.
    std::vector<CbmFile> files;

    /// The reference holds until the next call.
    Entry &append(const CbmFile &file, qint64 size);
    [[nodiscard]] EntryId lastId() const { return static_cast<EntryId>(files.size() - 1); }
};

/// A file of a container as an edit wants it.
struct Planned {
    CbmFile file;
    /// The entry that it was before; nothing for a new file.
    std::optional<EntryId> origin;
    /// Without this, the origin's data stays and `file.data` is empty.
    bool newData = false;
};
using Plan = std::vector<Planned>;

/// A container that is a flat list of Commodore files. Each edit is a plan of the files that should result. A
/// format only turns plans into images; the outcome is parsed again and refused unless it is what was
/// planned.
class FileList : public ImageContainer {
public:
    const Listing &listing() const final { return m_contents.listing; }
    Capabilities capabilities() const override;
    const Charset &charset() const override;
    QByteArray image() const final { return m_image; }
    File describe(EntryId id) const override;
    std::optional<Screen> directory(std::optional<EntryId> folder) const override;

    Result<Fit> fit(const Arrival &arrival, const Placement &placement) const final;
    Edited add(std::span<const Arrival> arrivals, const Placement &placement) const override;
    Edited remove(std::span<const EntryId> ids) const final;
    Edited rename(EntryId id, const QString &name) const final;
    Edited replace(EntryId id, const Blob &data) const override;
    Edited reorder(std::span<const EntryId> order) const final;

    Properties entryProperties(EntryId id) const override;
    Edited setEntryProperty(EntryId id, const Setting &setting) const final;
    /// Carries out keepReadable().
    Edited repair(std::span<const Repair> repairs, Progress &progress) const override;

    /// The repair that rewrites a broken list from what can be read of it.
    [[nodiscard]] static Repair keepReadable();

protected:
    FileList(QByteArray image, Contents contents);

    [[nodiscard]] virtual Holding holding() const = 0;
    /// Changes or refuses a file for reasons that holding() cannot state.
    [[nodiscard]] virtual Status adapt(Admitted &admitted) const;
    [[nodiscard]] virtual Edited rebuilt(const Plan &plan) const = 0;

    [[nodiscard]] const std::vector<CbmFile> &files() const { return m_contents.files; }
    [[nodiscard]] const CbmFile &fileAt(EntryId id) const { return m_contents.files.at(indexOf(id)); }
    /// restriction() for a list that cannot be rewritten while a finding is an error.
    [[nodiscard]] QString damageRestriction() const;
    /// Puts `file`, which has its data, in the place of an entry.
    [[nodiscard]] Edited store(EntryId id, const CbmFile &file) const;

private:
    [[nodiscard]] Status require(Capability capability) const;
    [[nodiscard]] Result<Admitted> admitted(const Arrival &arrival) const;
    [[nodiscard]] Plan unchanged() const;
    [[nodiscard]] CbmFile withData(EntryId id) const;
    [[nodiscard]] Edited carryOut(const Plan &plan) const;

    QByteArray m_image;
    Contents m_contents;
};

/// For a REL file whose record size is not one of recordSizes.
[[nodiscard]] Finding badRecordSize(const CbmFile &file, EntryId id);

} // namespace shoebox::commodore
