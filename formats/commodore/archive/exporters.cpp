#include "formats/commodore/archive/exporters.h"

#include "formats/commodore/admission.h"
#include "formats/commodore/host_name.h"
#include "formats/commodore/pc64.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore {
namespace {

/// Nothing for a GEOS file: its CVT is its one complete form on the host.
std::optional<CbmFile> exportable(const File &file)
{
    auto described = describedBy(file);
    if (!described || described->geos)
        return std::nullopt;
    const auto data = loadForCommodore(file.data);
    if (!data)
        return std::nullopt;
    described->data = *data;
    return described;
}

/// Few texts say which set they are meant for. In the others, shifted letters are likelier than graphics.
const Charset &charsetOfText(const QByteArray &text)
{
    const auto countOf = [&](quint8 first, quint8 last) {
        return std::ranges::count_if(text, [=](quint8 byte) { return byte >= first && byte <= last; });
    };
    if (countOf(0x80, 0xFF) == 0 && countOf('a', 'z') > countOf('A', 'Z'))
        return asciiCharset();
    const bool lowerCase = switchesToLowerCase(text).value_or(countOf(0xC1, 0xDA) + countOf('a', 'z') > 0);
    return lowerCase ? petsciiLower() : petsciiUpper();
}

QString hostTextOf(QByteArray bytes)
{
    const Charset &charset = charsetOfText(bytes);
    bytes.replace("\r\n", "\n").replace('\r', '\n').replace('\x8D', '\n').replace('\xA0', ' ');
    QString text;
    for (const char byte : std::as_const(bytes)) {
        if (byte == '\n' || byte == '\t')
            text += QChar(byte);
        else if (const auto character = charset.character(static_cast<quint8>(byte)))
            text += *character;
    }
    return text;
}

class Pc64Exporter final : public Exporter {
public:
    QString id() const override { return QStringLiteral("p00"); }
    QString name() const override { return Tr::tr("PC64 files (P00)"); }

    std::optional<File> convert(const File &file) const override
    {
        const auto cbm = exportable(file);
        if (!cbm || cbm->name.size() > cbmNameLength || cbm->name.contains('\0'))
            return std::nullopt;
        return File{.hostName = pc64::hostName(*cbm), .data = pc64::wrap(*cbm), .modified = file.modified};
    }
};

class PetsciiTextExporter final : public Exporter {
public:
    QString id() const override { return QStringLiteral("text"); }
    QString name() const override { return Tr::tr("Text"); }

    std::optional<File> convert(const File &file) const override
    {
        const auto cbm = exportable(file);
        if (!cbm || (cbm->type != CbmType::Seq && cbm->type != CbmType::Usr))
            return std::nullopt;
        const QString stem = hostStemOf(*cbm);
        return File{.hostName = stem.endsWith(u".txt") ? stem : stem + QStringLiteral(".txt"),
                    .data = hostTextOf(cbm->data).toUtf8(),
                    .modified = file.modified};
    }
};

} // namespace

std::unique_ptr<const Exporter> p00Exporter()
{
    return std::make_unique<Pc64Exporter>();
}

std::unique_ptr<const Exporter> petsciiTextExporter()
{
    return std::make_unique<PetsciiTextExporter>();
}

} // namespace shoebox::commodore
