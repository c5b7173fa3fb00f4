#include "formats/amstrad/disc_formats.h"

#include "formats/amstrad/cpm/disc_container.h"
#include "formats/amstrad/disc/dsk.h"
#include "formats/amstrad/disc/other_arcs.h"
#include "formats/amstrad/disc/xexor.h"
#include "formats/amstrad/machine.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::amstrad {
namespace {

/// All disc formats hold one medium, so each only has to parse and write it.
class DiscFormat : public Format {
public:
    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        return DiscContainer::over(parse(bytes));
    }

    Properties createOptions() const override
    {
        std::vector<Choice> choices;
        for (const Layout &layout : knownLayouts()) {
            choices.push_back(
                {layout.id, fill(Tr::tr("%1 (%2K free)"), QString(layout.name), layout.capacity() / 1024)});
        }
        return {Property::choice("layout", Tr::tr("Layout"), choices.front().id, choices)};
    }

    Result<ContainerPtr> create(const QString &, const Options &options) const override
    {
        const std::span<const Layout> layouts = knownLayouts();
        const auto chosen = std::ranges::find(layouts, options["layout"].text(),
                                              [](const Layout &l) { return QString(l.id); });
        SB_ASSIGN(const WrittenImage written,
                  write(BlankDisc(chosen == layouts.end() ? layouts.front() : *chosen)));
        return DiscContainer::over(parse(written.bytes));
    }

    std::optional<Result<Conversion>> copyMedium(const Container &source) const override
    {
        const auto *container = dynamic_cast<const DiscContainer *>(&source);
        if (!container)
            return std::nullopt;
        return copy(container->disc());
    }

protected:
    [[nodiscard]] virtual Result<DiscImagePtr> parse(const QByteArray &bytes) const = 0;
    [[nodiscard]] virtual Result<WrittenImage> write(const Disc &disc) const = 0;
    /// Whether writing would gain nothing over the bytes that an image has.
    [[nodiscard]] virtual bool isOwn(const DiscImage &image) const = 0;

private:
    [[nodiscard]] Result<Conversion> copy(const DiscImage &image) const
    {
        WrittenImage written{image.bytes()};
        if (!isOwn(image)) {
            SB_ASSIGN(written, write(image));
            if (image.strayBytes() > 0) {
                written.losses += Tr::tr("Data outside the tracks is lost: %n byte(s).", nullptr,
                                         plural(image.strayBytes()));
            }
        }
        SB_ASSIGN(const ContainerPtr container, DiscContainer::over(parse(written.bytes)));
        return Conversion{container, written.losses};
    }
};

class DskFormat final : public DiscFormat {
public:
    explicit DskFormat(DskForm form)
        : m_form(form)
    {
    }

    FormatInfo info() const override
    {
        if (m_form == DskForm::Extended)
            return {"edsk",
                    Tr::tr("Amstrad CPC disc (Extended DSK)"),
                    {"dsk", "edsk"},
                    Medium::Disk,
                    cpcMachine()};
        return {"dsk", Tr::tr("Amstrad CPC disc (standard DSK)"), {"dsk"}, Medium::Disk, cpcMachine()};
    }

    Confidence probe(const Source &source) const override
    {
        const QByteArray head = source.data.head(dsk::trackSizesAt);
        if (dskFormOf(head) != m_form)
            return Confidence::No;
        // A text may well start with the word "Extended".
        const int sides = byteAt(head, dsk::cylindersAt + 1);
        return sides == 1 || sides == 2 ? Confidence::Signature : Confidence::Possible;
    }

protected:
    Result<DiscImagePtr> parse(const QByteArray &bytes) const override { return parseDsk(bytes); }
    Result<WrittenImage> write(const Disc &disc) const override { return writeDsk(disc, m_form); }
    bool isOwn(const DiscImage &image) const override { return dskFormOf(image.bytes()) == m_form; }

private:
    DskForm m_form;
};

class XexorFormat final : public DiscFormat {
public:
    FormatInfo info() const override
    {
        return {"xexor", Tr::tr("Amstrad CPC disc (Xexor ARC)"), {"arc"}, Medium::Disk, cpcMachine()};
    }

    Confidence probe(const Source &source) const override { return probeXexor(source.data); }
    std::optional<QString> explain(const Source &source) const override
    {
        return explainOtherArc(source.data);
    }

protected:
    Result<DiscImagePtr> parse(const QByteArray &bytes) const override { return parseXexor(bytes); }
    Result<WrittenImage> write(const Disc &disc) const override { return writeXexor(disc); }
    bool isOwn(const DiscImage &image) const override { return image.bytes().startsWith("XA"); }
};

} // namespace

void offerDiscFormats(Offer &offer)
{
    // The extended form is the default for ".dsk", since it holds any disc.
    offer.formats.push_back(std::make_unique<DskFormat>(DskForm::Extended));
    offer.formats.push_back(std::make_unique<DskFormat>(DskForm::Standard));
    offer.formats.push_back(std::make_unique<XexorFormat>());
}

} // namespace shoebox::amstrad
