// The info block of a GEOS file starts with its icon: a width of 3 bytes, a height of 21 rows, the code $BF
// for "63 bytes follow as they are", and those bytes. The desktop takes the size for granted, and so does
// this.

#include "formats/commodore/content/canvas.h"
#include "formats/commodore/content/viewed_file.h"
#include "formats/commodore/content/viewers.h"
#include "formats/commodore/geos_file.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore {
namespace {

constexpr qint64 iconOffset = 3;
constexpr int iconBytesPerRow = 3;
constexpr int iconRows = 21;

QByteArray iconOf(const Subject &subject)
{
    if (ViewedFile::of(subject).kind != ViewedFile::Kind::Geos)
        return {};
    return parseCvtHeader(subject.bytes).info.mid(iconOffset, iconBytesPerRow * iconRows);
}

class GeosIconViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"geos_icon", Tr::tr("GEOS icon")}; }

    Confidence probe(const Subject &subject) const override
    {
        return iconOf(subject).isEmpty() ? Confidence::No : Confidence::Signature;
    }

    Result<Preview> show(const Subject &subject, const Options &) const override
    {
        const QByteArray icon = iconOf(subject);
        if (icon.isEmpty())
            return fail(ErrorKind::Unsupported, Tr::tr("The file has no GEOS icon."));
        const Rgb paper = c64Colour(Colour::LightGrey);
        Canvas canvas(iconBytesPerRow * Canvas::pixelsPerByte, iconRows, paper);
        canvas.draw(0, 0, icon, iconBytesPerRow, {.colours = {paper, c64Colour(Colour::Black)}});
        return canvas.take();
    }
};

} // namespace

void offerGeosIconViewer(Offer &offer)
{
    offer.viewers.push_back(std::make_unique<GeosIconViewer>());
}

} // namespace shoebox::commodore
