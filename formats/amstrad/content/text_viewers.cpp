#include "formats/amstrad/content/basic.h"
#include "formats/amstrad/content/content.h"
#include "formats/amstrad/machine.h"
#include "formats/amstrad/tr.h"

namespace shoebox::amstrad {
namespace {

class LocomotiveViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"locomotive_basic", Tr::tr("Locomotive BASIC")}; }

    Confidence probe(const Subject &subject) const override
    {
        const auto file = Viewed::of(subject);
        if (!file)
            return Confidence::No;
        if (file->hasType(FileType::Basic)) {
            if (looksLikeBasic(file->body, 1))
                return Confidence::Verified;
            return looksLikeText(file->body) ? Confidence::Possible : Confidence::Signature;
        }
        const int leastLines = file->isCpc || file->extension == u"BAS" ? 2 : 8;
        return looksLikeBasic(file->body, leastLines) ? Confidence::Structure : Confidence::No;
    }

    Result<Preview> show(const Subject &subject, const Options &) const override
    {
        constexpr int columns = 80;
        const QByteArrayList lines = listBasic(Viewed::of(subject).value_or(Viewed()).body);
        ScreenText listing{cpcScreen(), basicText(lines)};
        for (const QByteArray &line : lines) {
            for (qsizetype start = 0; start < line.size(); start += columns)
                listing.screen.lines.push_back(cpcLine(line.mid(start, columns)));
        }
        return listing;
    }
};

class CpmTextViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"cpm_text", Tr::tr("CP/M text")}; }

    Confidence probe(const Subject &subject) const override
    {
        const auto file = Viewed::of(subject);
        if (!file || !file->isCpc || file->body.isEmpty())
            return Confidence::No;
        if (!looksLikeText(file->body))
            return !file->load || file->hasType(FileType::Ascii) ? Confidence::Possible : Confidence::No;
        // A program may start with a jump over its messages.
        const bool runs = file->load ? file->load->entryAddress != 0 : file->extension == u"COM";
        return runs ? Confidence::Size : Confidence::Signature;
    }

    Result<Preview> show(const Subject &subject, const Options &) const override
    {
        return PlainText{decodedText(Viewed::of(subject).value_or(Viewed()).body)};
    }
};

} // namespace

std::unique_ptr<const Viewer> basicViewer()
{
    return std::make_unique<LocomotiveViewer>();
}

std::unique_ptr<const Viewer> textViewer()
{
    return std::make_unique<CpmTextViewer>();
}

} // namespace shoebox::amstrad
