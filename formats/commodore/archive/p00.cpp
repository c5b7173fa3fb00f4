#include "formats/commodore/archive/formats.h"
#include "formats/commodore/archive/single_file.h"
#include "formats/commodore/pc64.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore {
namespace {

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

} // namespace

std::unique_ptr<const Format> p00Format()
{
    return std::make_unique<Pc64Format>();
}

} // namespace shoebox::commodore
