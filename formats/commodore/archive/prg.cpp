#include "formats/commodore/archive/formats.h"
#include "formats/commodore/archive/single_file.h"
#include "formats/commodore/host_name.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore {
namespace {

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

} // namespace

std::unique_ptr<const Format> prgFormat()
{
    return std::make_unique<PrgFormat>();
}

} // namespace shoebox::commodore
