#pragma once

#include "formats/core/file.h"
#include "formats/core/listing.h"
#include "formats/core/progress.h"
#include "formats/core/screen.h"
#include "formats/core/sectors.h"

#include <QFlags>

#include <span>

namespace shoebox {

enum class Capability {
    Add = 1 << 0,
    Remove = 1 << 1,
    Rename = 1 << 2,
    Reorder = 1 << 3,
    Replace = 1 << 4,
    /// add() creates the folders that arrivals name.
    Folders = 1 << 5,
    Undelete = 1 << 6,
    /// Two entries in one folder may have the same name.
    RepeatedNames = 1 << 7,
    /// Reading one entry may decode many others, so nothing is read on a mere guess.
    Solid = 1 << 8,
    /// Only compression around its one entry; users want what is inside.
    Wrapper = 1 << 9,
    /// Names that differ in letter case only are different names.
    CaseSensitive = 1 << 10,
};
Q_DECLARE_FLAGS(Capabilities, Capability)

} // namespace shoebox

// Global, since an operator| in the namespace would hide those that Qt 6.4 has for key combinations.
Q_DECLARE_OPERATORS_FOR_FLAGS(shoebox::Capabilities)

namespace shoebox {

using EntryIds = std::vector<EntryId>;

/// Where arrivals go.
struct Placement {
    std::optional<EntryId> folder;
    /// The entry to go in front of, in containers that can reorder; otherwise the usual place.
    std::optional<EntryId> before;
    /// Values for Container::addOptions().
    Options options;
};

/// Receives one entry during Container::readMany().
struct Delivery {
    Sink write;
    /// Called once, with how reading this entry went. An error from it ends the whole run.
    std::function<Status(const Status &outcome)> close;
};
/// Called once for each entry, in any order, and possibly from several threads at once.
using Recipient = std::function<Result<Delivery>(EntryId)>;

/// A file that was deleted, or a chain that no entry owns.
struct Remnant {
    Name name;
    QString type;
    /// How much survives, in a few words.
    QString condition;
    bool complete = false;
    /// What survives.
    File file;
    std::optional<SectorId> start;
};

/// Something that can be made from a whole container: a tape's sound, a cartridge's ROM.
struct Product {
    QString id;
    QString name;
    /// Of the file that results, without a dot.
    QString extension;
    Properties options;
};

/// One of the files of a container that is stored as several.
struct Part {
    QString name;
    Blob data;
};

/// An open image or archive.
///
/// A container never changes: every edit returns a new one, or an error. So an edit happens whole or not at
/// all, undo is keeping the old one, and any thread may read. Ids passed in are valid, and settings have
/// passed Property::accepts(). Renaming, replacing and setting properties keep every entry's id.
class Container {
public:
    virtual ~Container() = default;

    [[nodiscard]] virtual const Listing &listing() const = 0;
    [[nodiscard]] virtual Capabilities capabilities() const = 0;
    /// A sentence on why the usual edits are missing from capabilities(), if they are.
    [[nodiscard]] virtual QString restriction() const;
    /// The character set that text in here most likely has.
    [[nodiscard]] virtual const Charset &charset() const;

    // Reading

    /// Delivers an entry's content. If the result is an error, what was delivered cannot be trusted.
    /// This and readMany() advance `progress` by the bytes they deliver; callers announce the total.
    [[nodiscard]] virtual Status read(EntryId id, const Sink &sink, Progress &progress) const = 0;
    /// Reads several entries, none a folder, at the least cost. A bad entry does not stop the others.
    [[nodiscard]] virtual Status readMany(std::span<const EntryId> ids, const Recipient &recipient,
                                          Progress &progress) const;
    /// An entry as it travels, without its data.
    [[nodiscard]] virtual File describe(EntryId id) const;
    /// How many of an entry's first bytes are the file, where read() pads it to whole records.
    [[nodiscard]] virtual qint64 trueSize(EntryId id) const;
    /// A folder's directory as the machine prints it, if it prints one.
    [[nodiscard]] virtual std::optional<Screen> directory(std::optional<EntryId> folder) const;

    // Editing entries

    /// What add() would make of a file, or why it would refuse it. Room is not considered.
    [[nodiscard]] virtual Result<Fit> fit(const Arrival &arrival, const Placement &placement) const;
    [[nodiscard]] virtual Properties addOptions() const;
    /// Adds all, in order. The caller has dealt with name clashes.
    [[nodiscard]] virtual Edited add(std::span<const Arrival> arrivals, const Placement &placement) const;
    /// Folders go with all that is in them.
    [[nodiscard]] virtual Edited remove(std::span<const EntryId> ids) const;
    [[nodiscard]] virtual Edited rename(EntryId id, const QString &name) const;
    /// Makes `data` what read() gives, in place as far as possible.
    [[nodiscard]] virtual Edited replace(EntryId id, const Blob &data) const;
    /// `order` holds all entries of one folder.
    [[nodiscard]] virtual Edited reorder(std::span<const EntryId> order) const;
    /// Decorative lines that add() takes.
    [[nodiscard]] virtual std::vector<File> separators() const;

    // Properties. An entry's "name" is set through rename().

    [[nodiscard]] virtual Properties properties() const;
    [[nodiscard]] virtual Edited setProperty(const Setting &setting) const;
    [[nodiscard]] virtual Properties entryProperties(EntryId id) const;
    [[nodiscard]] virtual Edited setEntryProperty(EntryId id, const Setting &setting) const;

    // Below the files

    /// Null unless it is a disk. Lives as long as the container.
    [[nodiscard]] virtual const Sectors *sectors() const;
    [[nodiscard]] virtual std::vector<Region> regions() const;
    [[nodiscard]] virtual Result<Blob> readRegion(RegionId id) const;
    [[nodiscard]] virtual Properties regionProperties(RegionId id) const;

    // Health

    /// Reads everything. The findings include those of the listing.
    [[nodiscard]] virtual Result<Findings> check(Progress &progress) const;
    /// Carries out repairs that findings of this very container offer.
    [[nodiscard]] virtual Edited repair(std::span<const Repair> repairs, Progress &progress) const;
    [[nodiscard]] virtual std::vector<Remnant> remnants() const;
    /// Brings back the remnants at these positions of remnants().
    [[nodiscard]] virtual Edited restore(std::span<const std::size_t> positions) const;

    // Writing

    /// Writes to an empty, seekable device. Unedited, a container writes the bytes it was opened from.
    [[nodiscard]] virtual Status save(QIODevice &device, Progress &progress) const = 0;
    /// Empty, unless it is stored as several files: then these replace save(). `name` is that of any part,
    /// or the one a user chose for the set.
    [[nodiscard]] virtual Result<std::vector<Part>> parts(const QString &name) const;
    /// The names of other files that, lying beside parts(), would be read as more of them.
    [[nodiscard]] virtual QStringList strayParts(const QString &name) const;
    [[nodiscard]] virtual std::vector<Product> products() const;
    [[nodiscard]] virtual Status produce(const QString &id, const Options &options, const Sink &sink,
                                         Progress &progress) const;

    // Conveniences over the above

    [[nodiscard]] Result<Blob> content(EntryId id, Progress &progress) const;
    /// describe() with the data, cut to trueSize().
    [[nodiscard]] Result<File> file(EntryId id, Progress &progress) const;
    [[nodiscard]] Result<Blob> saved(Progress &progress) const;

protected:
    /// The error for an operation that this container lacks.
    [[nodiscard]] tl::unexpected<Error> refusal() const;
};

/// A container that is small enough to be the bytes it was parsed from. Edits change a copy of the bytes and
/// parse that again, so the medium stays the only truth.
class ImageContainer : public Container {
public:
    [[nodiscard]] virtual QByteArray image() const = 0;
    [[nodiscard]] virtual QByteArray entryBytes(EntryId id) const = 0;

    [[nodiscard]] Status read(EntryId id, const Sink &sink, Progress &progress) const final;
    [[nodiscard]] Status save(QIODevice &device, Progress &progress) const override;
};

} // namespace shoebox
