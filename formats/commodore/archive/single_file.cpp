// A new file of these formats is a placeholder: no name and no data, which is listed as no entry at all. So
// converting to one is creating it and adding one file, as for any other container.

#include "formats/commodore/archive/single_file.h"

#include "formats/commodore/archive/file_list.h"
#include "formats/commodore/geos_file.h"
#include "formats/commodore/host_name.h"
#include "formats/commodore/pc64.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore {
namespace {

class SingleFile : public FileList {
public:
    Capabilities capabilities() const override
    {
        return Capability::Add | Capability::Remove | Capability::Rename | Capability::Replace;
    }

    std::optional<Screen> directory(std::optional<EntryId>) const final { return std::nullopt; }

protected:
    using FileList::FileList;

    /// This container with `file` in it, or the placeholder.
    virtual ContainerPtr with(const std::optional<CbmFile> &file) const = 0;

private:
    Edited rebuilt(const Plan &plan) const final
    {
        if (plan.size() > 1) {
            return fail(ErrorKind::NoRoom,
                        fill(Tr::tr("A %1 file holds one file, so there is no room for %n more.", nullptr,
                                    plural(plan.size() - 1)),
                             listing().variant));
        }
        if (plan.empty())
            return with(std::nullopt);
        CbmFile file = plan.front().file;
        if (!plan.front().newData)
            file.data = entryBytes(EntryId{});
        return with(file);
    }
};

// PRG

class PrgFile final : public SingleFile {
public:
    PrgFile(const QByteArray &bytes, const QByteArray &name)
        : SingleFile(bytes, parse(bytes, name))
        , m_name(name)
    {
    }

    Capabilities capabilities() const override
    {
        return SingleFile::capabilities().setFlag(Capability::Rename, false);
    }

    QString restriction() const override
    {
        return Tr::tr("A PRG file holds one program and no name: it is called after the host file.");
    }

    QByteArray entryBytes(EntryId) const override { return image(); }

private:
    static Contents parse(const QByteArray &bytes, const QByteArray &name)
    {
        Contents contents{{.variant = QStringLiteral("PRG")}};
        if (!bytes.isEmpty())
            contents.append({name}, bytes.size());
        return contents;
    }

    Holding holding() const override
    {
        return {.types = {CbmType::Prg}, .flags = false, .geos = false, .separators = false};
    }

    Status adapt(Admitted &admitted) const override
    {
        if (admitted.file.data.isEmpty())
            return fail(Tr::tr("A PRG file cannot be empty."));
        // Not a loss: whoever names the host file chooses the name.
        if (listing().entries.empty())
            admitted.file.name = m_name;
        return {};
    }

    ContainerPtr with(const std::optional<CbmFile> &file) const override
    {
        return file ? std::make_shared<PrgFile>(file->data, file->name)
                    : std::make_shared<PrgFile>(QByteArray(), m_name);
    }

    QByteArray m_name;
};

class PrgFormat final : public Format {
public:
    FormatInfo info() const override
    {
        return {.id = "prg",
                .name = Tr::tr("Commodore program"),
                .extensions = {"prg", "c64"},
                .medium = Medium::SingleFile,
                .machine = commodoreMachine(),
                .nests = false};
    }

    Confidence probe(const Source &source) const override
    {
        return source.data.size() <= largestCbmFile ? Confidence::Possible : Confidence::No;
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        return std::make_shared<PrgFile>(bytes, fromHostName(source.name).name);
    }

    Result<ContainerPtr> create(const QString &name, const Options &) const override
    {
        return std::make_shared<PrgFile>(QByteArray(), fromHostName(name).name);
    }
};

// P00

class Pc64File final : public SingleFile {
public:
    Pc64File(const QByteArray &bytes, CbmType type)
        : SingleFile(bytes, parse(bytes, type))
        , m_type(type)
    {
    }

    QString restriction() const override
    {
        return Tr::tr(
            "A PC64 file holds one file, whose type is the first letter of the host file's extension.");
    }

    QByteArray entryBytes(EntryId) const override { return image().mid(pc64::headerSize); }

    Properties entryProperties(EntryId id) const override
    {
        Properties all = SingleFile::entryProperties(id);
        std::ranges::find(all, QStringLiteral("type"), &Property::key)->access = Access::ReadOnly;
        return all;
    }

    /// The same bytes under another letter would silently be a file of another type.
    Result<std::vector<Part>> parts(const QString &name) const override
    {
        if (const auto named = pc64::typeOfHostName(name); named && named != m_type)
            return fail(ErrorKind::Unsupported, mismatch(*named, m_type));
        return std::vector<Part>();
    }

private:
    static QString mismatch(CbmType named, CbmType held)
    {
        return fill(Tr::tr("The extension .%1 stands for the type %2; a %3 file needs .%4."),
                    extensionFor(named).toLower(), typeName(named), typeName(held),
                    extensionFor(held).toLower());
    }

    static QString extensionFor(CbmType type) { return QChar(typeLetter(type)) + QStringLiteral("00"); }

    static Contents parse(const QByteArray &bytes, CbmType type)
    {
        Contents contents{{.variant = extensionFor(type)}};
        const CbmFile file = pc64::unwrap(bytes.left(pc64::headerSize), type);
        const qint64 size = bytes.size() - pc64::headerSize;
        if (file.name.isEmpty() && size == 0)
            return contents;
        contents.append(file, size);
        if (type == CbmType::Rel && !isRecordSize(file.recordSize))
            contents.listing.findings.push_back(badRecordSize(file, contents.lastId()));
        return contents;
    }

    Holding holding() const override
    {
        return {.flags = false, .geos = false, .separators = false, .forbiddenInName = QByteArray(1, '\0')};
    }

    Status adapt(Admitted &admitted) const override
    {
        const CbmType type = std::exchange(admitted.file.type, m_type);
        if (type == m_type)
            return {};
        const QString cause = mismatch(m_type, type);
        if (type == CbmType::Rel || m_type == CbmType::Rel)
            return fail(ErrorKind::Unsupported, cause);
        admitted.losses +=
            fill(Tr::tr("The type %1 becomes %2. %3"), typeName(type), typeName(m_type), cause);
        return {};
    }

    ContainerPtr with(const std::optional<CbmFile> &file) const override
    {
        const CbmFile wanted = file.value_or(CbmFile());
        QByteArray bytes = image().left(pc64::headerSize);
        const CbmFile stored = pc64::unwrap(bytes, m_type);
        if (wanted.name != stored.name)
            ByteWriter(bytes, pc64::nameOffset).padded(wanted.name, cbmNameLength, 0);
        if (wanted.recordSize != stored.recordSize)
            ByteWriter(bytes, pc64::recordSizeOffset).u8(wanted.recordSize);
        return std::make_shared<Pc64File>(bytes + wanted.data, m_type);
    }

    CbmType m_type;
};

class Pc64Format final : public Format {
public:
    FormatInfo info() const override
    {
        // Not "d??", which would take in .d64.
        return {.id = "p00",
                .name = Tr::tr("PC64 file"),
                .extensions = {"p00", "p??", "s??", "u??", "r??", "d0?"},
                .medium = Medium::SingleFile,
                .machine = commodoreMachine()};
    }

    Confidence probe(const Source &source) const override
    {
        return pc64::hasSignature(source.data.head(pc64::nameOffset)) ? Confidence::Signature
                                                                      : Confidence::No;
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        if (bytes.size() < pc64::headerSize)
            return fail(ErrorKind::Damaged, Tr::tr("The PC64 file ends within its header."));
        const CbmType likely = byteAt(bytes, pc64::recordSizeOffset) != 0 ? CbmType::Rel : CbmType::Prg;
        return std::make_shared<Pc64File>(bytes, pc64::typeOfHostName(source.name).value_or(likely));
    }

    Result<ContainerPtr> create(const QString &name, const Options &) const override
    {
        return std::make_shared<Pc64File>(pc64::wrap({}), pc64::typeOfHostName(name).value_or(CbmType::Prg));
    }
};

// CVT

class CvtFile final : public SingleFile {
public:
    explicit CvtFile(const QByteArray &bytes)
        : SingleFile(bytes, parse(bytes))
    {
    }

    static QByteArray placeholder() { return buildCvt({}).value_or(QByteArray()); }

    const Charset &charset() const override { return asciiCharset(); }
    QByteArray entryBytes(EntryId) const override { return image(); }

    /// The name and type are part of the data, and so are replaced with it.
    Edited replace(EntryId id, const Blob &data) const override
    {
        SB_ASSIGN(const QByteArray bytes, loadForCommodore(data));
        SB_TRY(parseCvt(bytes));
        return store(id, cbmFileOfCvt(bytes));
    }

    Properties entryProperties(EntryId id) const override
    {
        Properties all = SingleFile::entryProperties(id);
        std::ranges::move(parseCvtHeader(image()).facts(), std::back_inserter(all));
        return all;
    }

private:
    static Contents parse(const QByteArray &bytes)
    {
        Contents contents{{.variant = QStringLiteral("CVT")}};
        const CbmFile file = cbmFileOfCvt(bytes);
        if (file.name.isEmpty() && bytes == placeholder())
            return contents;
        Entry &entry = contents.append(file, bytes.size());
        if (const auto parsed = parseCvt(bytes); !parsed) {
            entry.damaged = true;
            contents.listing.findings.push_back({Severity::Error, parsed.error().message, contents.lastId()});
        }
        return contents;
    }

    Holding holding() const override
    {
        return {.types = {CbmType::Usr, CbmType::Prg, CbmType::Seq}, .separators = false};
    }

    Status adapt(Admitted &admitted) const override
    {
        CbmFile &file = admitted.file;
        if (!hasCvtSignature(file.data))
            return fail(ErrorKind::Unsupported, Tr::tr("Only a GEOS file can be stored as CVT."));
        if (!file.geos) {
            SB_TRY(parseCvt(file.data));
            file = cbmFileOfCvt(file.data);
        }
        file.data = cvtOf(file);
        return {};
    }

    ContainerPtr with(const std::optional<CbmFile> &file) const override
    {
        return std::make_shared<CvtFile>(file ? cvtOf(*file) : placeholder());
    }
};

class CvtFormat final : public Format {
public:
    FormatInfo info() const override
    {
        // Its one entry is the same CVT again, so it must not expand.
        return {.id = "cvt",
                .name = Tr::tr("GEOS file (CVT)"),
                .extensions = {"cvt"},
                .medium = Medium::SingleFile,
                .machine = commodoreMachine(),
                .nests = false};
    }

    Confidence probe(const Source &source) const override
    {
        return hasCvtSignature(source.data.head(64)) ? Confidence::Signature : Confidence::No;
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        return std::make_shared<CvtFile>(bytes);
    }

    Result<ContainerPtr> create(const QString &, const Options &) const override
    {
        return std::make_shared<CvtFile>(CvtFile::placeholder());
    }
};

} // namespace

std::unique_ptr<const Format> prgFormat()
{
    return std::make_unique<PrgFormat>();
}

std::unique_ptr<const Format> p00Format()
{
    return std::make_unique<Pc64Format>();
}

std::unique_ptr<const Format> cvtFormat()
{
    return std::make_unique<CvtFormat>();
}

} // namespace shoebox::commodore
