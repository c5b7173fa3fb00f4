#include "formats/commodore/machine/crt.h"

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/header_text.h"
#include "formats/commodore/machine/crt_rom.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

#include <set>

namespace shoebox::commodore {
namespace {

constexpr std::array cartridgeModes{crt::Mode::Rom8k, crt::Mode::Rom16k, crt::Mode::Ultimax, crt::Mode::Off};

/// In the order of cartridgeModes. The last has both lines inactive.
Property modeProperty(crt::Mode mode, const Choice &last)
{
    const std::vector<Choice> choices{
        {"8k", Tr::tr("8K")}, {"16k", Tr::tr("16K")}, {"ultimax", Tr::tr("Ultimax")}, last};
    const auto position = std::ranges::find(cartridgeModes, mode) - cartridgeModes.begin();
    return Property::choice("mode", Tr::tr("Mode"), choices.at(static_cast<std::size_t>(position)).id,
                            choices);
}

crt::Mode modeNamed(const QString &id)
{
    for (const crt::Mode mode : cartridgeModes) {
        if (modeProperty(mode, {}).plainValue() == id)
            return mode;
    }
    return crt::Mode::Off;
}

/// The other machines number their types in their own ways, but all have the normal cartridge first.
Property hardwareProperty(const crt::Image &image)
{
    std::vector<Choice> choices = crt::hardwareTypes();
    if (!image.isForC64())
        choices.resize(1);
    const auto number = static_cast<std::size_t>(image.hardware());
    if (number >= choices.size())
        choices.push_back({QString::number(number), fill(Tr::tr("Type %1"), number)});
    return Property::choice("hardware", Tr::tr("Hardware"), choices[std::min(number, choices.size() - 1)].id,
                            choices);
}

int hardwareNamed(const QString &id)
{
    const std::vector<Choice> &types = crt::hardwareTypes();
    const auto found = std::ranges::find(types, id, &Choice::id);
    return found == types.end() ? id.toInt() : static_cast<int>(found - types.begin());
}

Property cartridgeNameProperty(const crt::Image &image)
{
    return Property::text("name", Tr::tr("Name"), {image.name(), &latin1Charset()}, crt::nameLength);
}

class Cartridge final : public ImageContainer {
public:
    explicit Cartridge(crt::Image image)
        : m_image(std::move(image))
        , m_listing{.label = {m_image.name(), &latin1Charset()},
                    .variant = fill(Tr::tr("%1 cartridge, %2"), m_image.machine(),
                                    hardwareProperty(m_image).displayValue()),
                    .findings = m_image.findings()}
    {
        for (const crt::Chip &chip : m_image.chips) {
            m_listing.entries.push_back({.name = Name::fromText(chip.name()),
                                         .type = chip.typeName(),
                                         .size = chip.size(),
                                         .address = chip.place().address,
                                         .damaged = chip.isCutOff() && chip.size() < chip.statedSize()});
        }
    }

    static Edited of(const QByteArray &bytes)
    {
        SB_ASSIGN(crt::Image image, crt::Image::parse(bytes));
        return std::make_shared<Cartridge>(std::move(image));
    }

    const Listing &listing() const override { return m_listing; }
    const Charset &charset() const override { return petsciiUpper(); }
    QByteArray image() const override { return m_image.joined(); }
    QByteArray entryBytes(EntryId id) const override { return chip(id).data(); }
    File describe(EntryId id) const override { return {.hostName = crt::hostNameOf(chip(id))}; }

    Capabilities capabilities() const override
    {
        return Capability::Add | Capability::Remove | Capability::Reorder | Capability::Replace;
    }

    QString restriction() const override
    {
        return Tr::tr("A chip has no name. Change its bank or its address instead.");
    }

    Result<Fit> fit(const Arrival &arrival, const Placement &) const override
    {
        crt::Image trial = m_image;
        SB_ASSIGN(const std::vector<crt::Chip> chips, crt::insertArrival(trial, 0, arrival));
        // A plain binary goes to a free place, which depends on the others that arrive with it.
        Fit result{.name = Name::fromText(chips.front().name()), .mayRepeat = !crt::namesPlace(arrival)};
        if (describedBy(arrival.file))
            result.losses += Tr::tr("The file becomes the content of a chip, without its name and type.");
        return result;
    }

    Edited add(std::span<const Arrival> arrivals, const Placement &placement) const override
    {
        crt::Image changed = m_image;
        std::size_t position = placement.before ? indexOf(*placement.before) : changed.chips.size();
        for (const Arrival &arrival : arrivals) {
            SB_ASSIGN(const std::vector<crt::Chip> chips, crt::insertArrival(changed, position, arrival));
            position += chips.size();
        }
        return edited(changed);
    }

    Edited remove(std::span<const EntryId> ids) const override
    {
        const std::set doomed(ids.begin(), ids.end());
        EntryIds kept;
        for (std::size_t i = 0; i < m_image.chips.size(); ++i) {
            if (!doomed.contains(static_cast<EntryId>(i)))
                kept.push_back(static_cast<EntryId>(i));
        }
        return reorder(kept);
    }

    Edited reorder(std::span<const EntryId> order) const override
    {
        crt::Image changed{m_image.header, {}, m_image.trailing};
        for (const EntryId id : order)
            changed.chips.push_back(chip(id));
        return edited(changed);
    }

    Edited replace(EntryId id, const Blob &data) const override
    {
        SB_ASSIGN(const QByteArray bytes, crt::loadChipData(data));
        crt::Image changed = m_image;
        if (bytes != chip(id).data())
            changed.chips.at(indexOf(id)).setData(bytes);
        return edited(changed);
    }

    Properties properties() const override
    {
        Properties all{
            cartridgeNameProperty(m_image),
            Property::fact("machine", Tr::tr("Machine"), m_image.machine()),
            hardwareProperty(m_image),
            Property::number("hardware_type", Tr::tr("Type number"), m_image.hardware(), {0, 0xFFFF}),
            Property::number("subtype", Tr::tr("Subtype"), m_image.subtype(), {0, 0xFF}),
        };
        if (m_image.isForC64()) {
            const auto lines = static_cast<quint16>(m_image.mode());
            all.push_back(modeProperty(m_image.mode(), {"off", Tr::tr("Off")}));
            all.push_back(Property::number("exrom", Tr::tr("EXROM line"), lines >> 8, {0, 1}));
            all.push_back(Property::number("game", Tr::tr("GAME line"), lines & 1, {0, 1}));
        }
        all.push_back(Property::fact("version", Tr::tr("Version"), versionText(m_image.version())));
        return all;
    }

    Edited setProperty(const Setting &setting) const override
    {
        crt::Image changed = m_image;
        const auto number = static_cast<int>(setting.number());
        const auto lines = static_cast<quint16>(m_image.mode());
        if (setting.key == u"name")
            changed.setName(setting.encoded(latin1Charset()));
        else if (setting.key == u"hardware")
            changed.setHardware(hardwareNamed(setting.text()));
        else if (setting.key == u"hardware_type")
            changed.setHardware(number);
        else if (setting.key == u"subtype")
            changed.setSubtype(number);
        else if (setting.key == u"mode")
            changed.setMode(modeNamed(setting.text()));
        else if (setting.key == u"exrom")
            changed.setMode(static_cast<crt::Mode>(number << 8 | (lines & 1)));
        else if (setting.key == u"game")
            changed.setMode(static_cast<crt::Mode>((lines & 0x100) | number));
        return edited(changed);
    }

    Properties entryProperties(EntryId id) const override
    {
        std::vector<Choice> types;
        types.reserve(crt::chipTypeNames.size() + 1);
        for (const char *name : crt::chipTypeNames)
            types.push_back({name, name});
        const QString type = chip(id).typeName();
        if (!crt::chipTypeNamed(type))
            types.push_back({type, type});
        Properties all{Property::choice("type", Tr::tr("Type"), type, types),
                       Property::number("bank", Tr::tr("Bank"), chip(id).place().bank, {0, 0xFFFF}),
                       Property::hex("load_address", Tr::tr("Address"), chip(id).place().address, 0xFFFF)};
        if (chip(id).statedSize() != chip(id).size())
            all.push_back(Property::fact("stated_size", Tr::tr("Stated size"), chip(id).statedSize()));
        return all;
    }

    Edited setEntryProperty(EntryId id, const Setting &setting) const override
    {
        crt::Image changed = m_image;
        crt::Chip &target = changed.chips.at(indexOf(id));
        const auto number = static_cast<int>(setting.number());
        if (setting.key == u"type")
            target.setType(crt::chipTypeNamed(setting.text()).value_or(target.type()));
        else if (setting.key == u"bank")
            target.setPlace({number, target.place().address});
        else if (setting.key == u"load_address")
            target.setPlace({target.place().bank, number});
        return edited(changed);
    }

    Edited repair(std::span<const Repair>, Progress &) const override
    {
        crt::Image changed = m_image;
        changed.correctHeaderSize();
        return edited(changed);
    }

    std::vector<Product> products() const override { return {{"rom", Tr::tr("ROM image"), "bin", {}}}; }

    Status produce(const QString &, const Options &, const Sink &sink, Progress &) const override
    {
        const QByteArray rom = crt::wholeRom(m_image);
        if (rom.isEmpty())
            return fail(Tr::tr("The cartridge has no ROM."));
        return sink(rom);
    }

private:
    const crt::Chip &chip(EntryId id) const { return m_image.chips.at(indexOf(id)); }

    /// A length that reaches past the end of the file would swallow whatever is put behind it.
    static Edited edited(const crt::Image &changed)
    {
        SB_ASSIGN(crt::Image reread, crt::Image::parse(changed.joined()));
        if (reread.header != changed.header)
            return fail(ErrorKind::Damaged, Tr::tr("The header's size is wrong. Repair that first."));
        if (!std::ranges::equal(reread.chips, changed.chips, {}, &crt::Chip::packet, &crt::Chip::packet)) {
            return fail(ErrorKind::Damaged,
                        Tr::tr("Nothing can follow the chip that is cut off. Replace or remove it first."));
        }
        return std::make_shared<Cartridge>(std::move(reread));
    }

    crt::Image m_image;
    Listing m_listing;
};

class CrtFormat final : public Format {
public:
    FormatInfo info() const override
    {
        return {.id = "crt",
                .name = Tr::tr("Commodore cartridge"),
                .extensions = {"crt"},
                .machine = commodoreMachine()};
    }

    Confidence probe(const Source &source) const override
    {
        return crt::hasSignature(source.data.head(crt::signatureLength)) ? Confidence::Signature
                                                                         : Confidence::No;
    }

    std::optional<QString> explain(const Source &source) const override
    {
        if (!source.name.endsWith(u".crt", Qt::CaseInsensitive))
            return std::nullopt;
        const QByteArray head = source.data.head(8192);
        if (head.contains("-----BEGIN "))
            return Tr::tr("This is a certificate in PEM form, not a Commodore cartridge.");
        if (head.startsWith("\x30\x82"))
            return Tr::tr("This is a certificate in DER form, not a Commodore cartridge.");
        return Tr::tr(
            "This is not a Commodore cartridge file: it lacks the CRT header. If it is a plain ROM, "
            "create a cartridge from it.");
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        return Cartridge::of(bytes);
    }

    Properties createOptions() const override
    {
        const crt::Image blank = crt::Image::blank();
        return {cartridgeNameProperty(blank), Property::content("rom", Tr::tr("ROM")),
                modeProperty(crt::Mode::Off, {"auto", Tr::tr("As the ROM suggests")}),
                hardwareProperty(blank)};
    }

    Result<ContainerPtr> create(const QString &, const Options &options) const override
    {
        crt::Image image = crt::Image::blank();
        image.setName(options["name"].encoded(latin1Charset()));
        image.setMode(modeNamed(options["mode"].text()));
        image.setHardware(hardwareNamed(options["hardware"].text()));
        if (const QByteArray rom = options["rom"].content(); !rom.isEmpty()) {
            SB_ASSIGN(image.chips, crt::firstChips(image, rom));
        }
        return Cartridge::of(image.joined());
    }
};

} // namespace

std::unique_ptr<const Format> crtFormat()
{
    return std::make_unique<CrtFormat>();
}

} // namespace shoebox::commodore
