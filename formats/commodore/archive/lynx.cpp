#include "formats/commodore/archive/formats.h"
#include "formats/commodore/archive/lynx_layout.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore {
namespace {

class LynxArchive final : public FileList {
public:
    LynxArchive(const QByteArray &bytes, Contents contents, LynxLayout layout)
        : FileList(bytes, std::move(contents))
        , m_layout(std::move(layout))
    {
    }

    static Edited of(const QByteArray &bytes)
    {
        const auto header = parseLynxHeader(bytes);
        if (!header)
            return fail(ErrorKind::Damaged, Tr::tr("The start of the Lynx directory is missing."));
        Contents contents{{.variant = QStringLiteral("Lynx")}};
        LynxLayout layout = parseLynx(bytes, *header, contents);
        return std::make_shared<LynxArchive>(bytes, std::move(contents), std::move(layout));
    }

    QString restriction() const override { return damageRestriction(); }
    QByteArray entryBytes(EntryId id) const override
    {
        return m_layout.members.at(indexOf(id)).data.in(image());
    }

    Properties properties() const override
    {
        return {Property::fact("signature", Tr::tr("Signature"), charset().decode(m_layout.header.signature)),
                Property::fact("directory_blocks", Tr::tr("Directory blocks"), m_layout.header.blocks)};
    }

private:
    Holding holding() const override
    {
        return {.flags = false, .geos = false, .separators = false, .forbiddenInName = "\r"};
    }

    Edited rebuilt(const Plan &plan) const override
    {
        return of(writeLynx(image(), m_layout, files(), plan));
    }

    LynxLayout m_layout;
};

class LynxFormat final : public Format {
public:
    FormatInfo info() const override
    {
        return {.id = "lynx",
                .name = Tr::tr("Lynx archive"),
                .extensions = {"lnx", "lynx"},
                .medium = Medium::Archive,
                .machine = commodoreMachine()};
    }

    /// The stub must be sound, or a disk or a wrapper with an archive near its start would pass for one.
    Confidence probe(const Source &source) const override
    {
        const auto header = parseLynxHeader(source.data.head(lynxHeaderReach));
        if (!header)
            return Confidence::No;
        const bool isSigned = header->signature.toUpper().contains("LYNX");
        return isSigned && header->soundStub ? Confidence::Signature : Confidence::Possible;
    }

    std::optional<QString> explain(const Source &source) const override
    {
        const QByteArray head = source.data.head(lynxHeaderReach);
        if (head.startsWith(QByteArrayView("LYNX\0", 5)))
            return Tr::tr("This is a cartridge for the Atari Lynx, not a Commodore Lynx archive.");
        if (source.name.endsWith(u".lnx", Qt::CaseInsensitive)) {
            return head.contains("LYNX")
                       ? Tr::tr("This Lynx archive is cut off or damaged before its first entry.")
                       : Tr::tr("This is not a Commodore Lynx archive. Cartridges for the "
                                "Atari Lynx have the same extension.");
        }
        return std::nullopt;
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        return LynxArchive::of(bytes);
    }

    Result<ContainerPtr> create(const QString &, const Options &) const override
    {
        return LynxArchive::of(blankLynx());
    }
};

} // namespace

std::unique_ptr<const Format> lynxFormat()
{
    return std::make_unique<LynxFormat>();
}

} // namespace shoebox::commodore
