#include "formats/amstrad/content/basic.h"
#include "formats/amstrad/content/content.h"
#include "formats/amstrad/tr.h"

namespace shoebox::amstrad {
namespace {

class HeaderlessExporter final : public Exporter {
public:
    QString id() const override { return QStringLiteral("headerless"); }
    QString name() const override { return Tr::tr("Without the AMSDOS header"); }

    std::optional<File> convert(const File &file) const override
    {
        if (!isFromCpc(file) || TapeLabel::fromHostName(file.hostName))
            return std::nullopt;
        const auto header = AmsdosHeader::read(file.data.head(amsdosHeaderSize));
        if (!header)
            return std::nullopt;
        return File{file.hostName, file.data.mid(amsdosHeaderSize, header->length), {}, file.modified};
    }
};

class CpcTextExporter final : public Exporter {
public:
    QString id() const override { return QStringLiteral("text"); }
    QString name() const override { return Tr::tr("UTF-8 text"); }

    std::optional<File> convert(const File &file) const override
    {
        const auto viewed = isFromCpc(file)
                                ? Viewed::of({.file = file, .bytes = file.data.head(Subject::limit)})
                                : std::nullopt;
        if (!viewed || file.data.size() > Subject::limit)
            return std::nullopt;

        QString text;
        if (viewed->hasType(FileType::Basic) && looksLikeBasic(viewed->body, 1))
            text = basicText(listBasic(viewed->body));
        else if (viewed->hasType(FileType::Ascii) || looksLikeText(viewed->body))
            text = decodedText(viewed->body);
        else
            return std::nullopt;
        const bool named = file.hostName.endsWith(u".txt", Qt::CaseInsensitive);
        return File{named ? file.hostName : file.hostName + ".txt", text.toUtf8(), {}, file.modified};
    }
};

} // namespace

std::unique_ptr<const Exporter> headerlessExporter()
{
    return std::make_unique<HeaderlessExporter>();
}

std::unique_ptr<const Exporter> textExporter()
{
    return std::make_unique<CpcTextExporter>();
}

} // namespace shoebox::amstrad
