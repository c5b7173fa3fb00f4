#include "formats/commodore/tape/tap_format.h"

#include "formats/commodore/tape/tap_container.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore::tape {
namespace {

/// A Spectrum tape is blocks of a 16-bit length, a flag byte, the data and an XOR of both.
bool isSpectrumTape(const Blob &data)
{
    const qint64 length = ByteReader(data.head(2)).u16le();
    const auto block = data.read(2, length);
    if (length < 3 || !block)
        return false;
    const quint8 flag = byteAt(*block, 0);
    const bool header = flag == 0x00 && length == 19 && byteAt(*block, 1) <= 3;
    return header || (flag == 0xFF && checksumOf(*block) == 0);
}

class TapFormat final : public Format {
public:
    [[nodiscard]] FormatInfo info() const override
    {
        return {.id = "tap",
                .name = Tr::tr("Commodore tape (TAP)"),
                .extensions = {"tap", "raw"},
                .medium = Medium::Tape,
                .machine = commodoreMachine()};
    }

    [[nodiscard]] Confidence probe(const Source &source) const override
    {
        return TapImage::hasSignature(source.data.head(TapImage::headerSize)) ? Confidence::Verified
                                                                              : Confidence::No;
    }

    [[nodiscard]] std::optional<QString> explain(const Source &source) const override
    {
        if (!source.name.endsWith(u".tap", Qt::CaseInsensitive))
            return std::nullopt;
        if (isSpectrumTape(source.data))
            return Tr::tr("This is a ZX Spectrum tape, not a Commodore TAP file.");
        return Tr::tr("This is not a Commodore TAP file: it lacks the signature C64-TAPE-RAW. Tapes of other "
                      "machines have the same extension.");
    }

    [[nodiscard]] Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        return TapContainer::of(Tape::parse(bytes));
    }

    [[nodiscard]] Properties createOptions() const override
    {
        // The pulse lengths of the other machines are unverified.
        std::vector<Choice> computers = computerChoices();
        computers.resize(indexOf(Computer::C16) + 1);
        return {Property::choice("machine", Tr::tr("Machine"), "c64", computers),
                Property::choice("video", Tr::tr("Video"), "pal", videoChoices()),
                Property::number("version", Tr::tr("TAP version"), 1, {0, 2})};
    }

    [[nodiscard]] Result<ContainerPtr> create(const QString &, const Options &options) const override
    {
        return TapContainer::of(
            Tape::parse(TapImage::blank(chosen<Computer>(computerChoices(), options["machine"].text()),
                                        chosen<Video>(videoChoices(), options["video"].text()),
                                        static_cast<Version>(options["version"].number()))));
    }

    [[nodiscard]] std::optional<Result<Conversion>> copyMedium(const Container &source) const override
    {
        const auto *tap = dynamic_cast<const TapContainer *>(&source);
        if (!tap)
            return std::nullopt;
        return Conversion{std::make_shared<TapContainer>(tap->tape())};
    }
};

} // namespace

std::unique_ptr<const Format> tapFormat()
{
    return std::make_unique<TapFormat>();
}

} // namespace shoebox::commodore::tape
