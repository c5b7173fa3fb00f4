#include "formats/commodore/archive/formats.h"
#include "formats/commodore/archive/single_file.h"
#include "formats/commodore/geos_facts.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore {
namespace {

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
        std::ranges::move(geosFacts(parseCvtHeader(image())), std::back_inserter(all));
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

std::unique_ptr<const Format> cvtFormat()
{
    return std::make_unique<CvtFormat>();
}

} // namespace shoebox::commodore
