#pragma once

#include "formats/core/container.h"

#include <QStringList>

namespace shoebox {

/// How sure a probe is, from the content alone. The registry uses extensions to break ties.
enum class Confidence {
    No,
    /// Nothing speaks against it, but nothing for it either: chosen only when the extension agrees.
    Possible,
    /// The size is one that this format has.
    Size,
    /// A structure without a signature holds together.
    Structure,
    Signature,
    /// A signature, or a size, and a structure that holds together as well.
    Verified,
};

enum class Medium { Disk, Tape, Archive, SingleFile, Other };

/// The computer that a format belongs to.
struct Machine {
    QString id;
    QString name;
    /// A usual command that runs an image; %f stands for the file.
    QString emulator;
};

struct FormatInfo {
    QString id;
    QString name;
    /// In lower case, without a dot, the usual one first. A ? stands for any digit.
    QStringList extensions;
    Medium medium = Medium::Other;
    std::optional<Machine> machine;
    bool canWrite = true;
    bool canCreate = true;
    /// Whether an entry of this format expands inside another container.
    bool nests = true;
    /// What reads and writes it, where a choice of libraries was made at build time.
    QString backEnd;
};

/// What a format is handed. Formats never open a path.
struct Source {
    /// The file's name without its folder; may be empty.
    QString name;
    Blob data;
    std::optional<QString> password;
    /// For formats stored as several files: another file in the same folder, by its name in any letter case.
    std::function<Result<Blob>(const QString &name)> sibling;
};

struct Conversion {
    ContainerPtr container;
    /// One sentence for each thing that was not carried over.
    QStringList losses;
};

class Format {
public:
    virtual ~Format() = default;

    [[nodiscard]] virtual FormatInfo info() const = 0;
    /// Cheap, and safe on any input.
    [[nodiscard]] virtual Confidence probe(const Source &source) const = 0;
    /// For a file that no format took: a sentence on what it is, if this one can tell ("This is a ZX
    /// Spectrum tape ...", a size that is nearly right).
    [[nodiscard]] virtual std::optional<QString> explain(const Source &) const { return std::nullopt; }
    /// Damage gives findings; an error means that nothing at all can be shown.
    [[nodiscard]] virtual Result<ContainerPtr> open(const Source &source, Progress &progress) const = 0;

    /// An option with the key "name" receives the label when entries are converted.
    [[nodiscard]] virtual Properties createOptions() const { return {}; }
    /// `options` has a checked value for each of createOptions(). `name` is that of the file to be.
    [[nodiscard]] virtual Result<ContainerPtr> create(const QString &name, const Options &options) const;
    /// A copy of `source` made sector by sector. Nothing if this format cannot hold that medium, and then
    /// the caller copies entries.
    [[nodiscard]] virtual std::optional<Result<Conversion>> copyMedium(const Container &source) const;
};

/// Another shape that a file can be given on its way to the host: wrapped, as text, without a header.
class Exporter {
public:
    virtual ~Exporter() = default;

    [[nodiscard]] virtual QString id() const = 0;
    [[nodiscard]] virtual QString name() const = 0;
    /// Nothing for a file that it does not apply to. Exporters of several families may share an id.
    [[nodiscard]] virtual std::optional<File> convert(const File &file) const = 0;
};

} // namespace shoebox
