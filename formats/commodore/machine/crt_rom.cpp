#include "formats/commodore/machine/crt_rom.h"

#include "formats/commodore/tr.h"
#include "formats/core/byte_reader.h"
#include "formats/core/byte_writer.h"
#include "formats/core/limits.h"

#include <QRegularExpression>

#include <set>

namespace shoebox::commodore::crt {
namespace {

constexpr qint64 chipSize = 0x2000;
constexpr int lowRom = 0x8000;
constexpr int highRom = 0xA000;
constexpr int ultimaxRom = 0xE000;
constexpr int addressSpace = 0x10000;
constexpr int funPlayHardware = 7;
constexpr int easyFlashHardware = 32;

/// The KERNAL starts a cartridge that has "CBM80" behind its two vectors.
bool startsItself(const QByteArray &rom)
{
    return rom.mid(4, 5) == "\xC3\xC2\xCD\x38\x30";
}

/// Assemblers put a load address in front of a ROM.
QByteArray withoutLoadAddress(const QByteArray &binary)
{
    const int address = ByteReader(binary).u16le();
    const bool romAddress = address >= lowRom && address % 0x1000 == 0;
    return romAddress && (binary.size() % limits::KiB == 2 || startsItself(binary.mid(2))) ? binary.mid(2)
                                                                                           : binary;
}

bool isUltimaxSize(qint64 size)
{
    return size == chipSize / 2 || size == chipSize || size == 2 * chipSize;
}

/// An Ultimax ROM takes the KERNAL's place, and so has a reset vector into itself.
Mode likelyMode(const QByteArray &rom)
{
    constexpr int vectors = 0xFFFA;
    const int reset = ByteReader(rom, rom.size() - 4).u16le();
    if (!startsItself(rom) && isUltimaxSize(rom.size()) && reset >= ultimaxRom && reset < vectors)
        return Mode::Ultimax;
    return rom.size() > chipSize ? Mode::Rom16k : Mode::Rom8k;
}

ChipType usualChipType(const Image &image)
{
    return image.isForC64() && image.hardware() == easyFlashHardware ? ChipType::Flash : ChipType::Rom;
}

std::optional<Place> placeNamed(const QString &name)
{
    static const QRegularExpression pattern(
        QStringLiteral(R"(^bank ?(\d{1,5})[ -]\$?([0-9a-f]{4})(~\d+)?(\.\w+)?$)"),
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = pattern.match(name);
    if (!match.hasMatch() || match.captured(1).toInt() > 0xFFFF)
        return std::nullopt;
    return Place{match.captured(1).toInt(), match.captured(2).toInt(nullptr, 16)};
}

/// The first place after the highest one that carries on the pattern of the lowest bank.
Result<Place> nextFreePlace(const Image &image)
{
    std::set<Place> taken;
    for (const Chip &chip : image.chips)
        taken.insert(chip.place());
    if (taken.empty())
        return Place{0, lowRom};
    const Place first = *taken.begin();
    const Place last = *taken.rbegin();
    const auto beside = taken.upper_bound({first.bank, last.address});
    if (beside != taken.end() && beside->bank == first.bank)
        return Place{last.bank, beside->address};
    if (last.bank == 0xFFFF)
        return fail(ErrorKind::NoRoom, Tr::tr("No bank number is left after the highest one."));
    return Place{last.bank + 1, first.address};
}

Result<std::vector<Chip>> chipsOfArrival(Image &image, const Arrival &arrival)
{
    SB_ASSIGN(const QByteArray data, loadChipData(arrival.file.data));
    auto place = placeNamed(arrival.name.value_or(arrival.file.hostName));
    if (arrival.name && !place)
        return fail(Tr::tr("A chip is named after its place, as in \"bank 0 $8000\"."));
    if (!place && image.chips.empty() && image.isForC64())
        return firstChips(image, data);
    const auto typeByName = place ? chipTypeNamed(arrival.file.hostName.section(u'.', -1)) : std::nullopt;
    const ChipType type = typeByName.value_or(usualChipType(image));
    const bool isBinary = !place;
    if (isBinary || arrival.copy > 1) {
        SB_ASSIGN(place, nextFreePlace(image));
    }
    if (data.isEmpty() && type != ChipType::Ram)
        return fail(Tr::tr("An empty file cannot be a ROM."));
    const Chip chip(type, *place, isBinary ? withoutLoadAddress(data) : data);
    if (place->address + chip.size() > addressSpace)
        return fail(ErrorKind::NoRoom, fill(Tr::tr("With %1, a chip in %2 would run past the end of memory."),
                                            sizeText(chip.size()), chip.name()));
    return std::vector{chip};
}

/// For a normal cartridge that is put together from named chips.
Mode modeOfChips(const std::vector<Chip> &chips)
{
    Mode mode = Mode::Rom8k;
    for (const Chip &chip : chips) {
        if (chip.place().address >= ultimaxRom)
            return Mode::Ultimax;
        if (chip.place().address + chip.size() > highRom)
            mode = Mode::Rom16k;
    }
    return mode;
}

/// Every bank is 16 KiB of flash memory, and packets leave out the halves that are erased.
QByteArray easyFlashRom(const std::vector<Chip> &chips)
{
    QByteArray rom;
    for (const Chip &chip : chips) {
        const qint64 bankStart = chip.place().bank * 2 * chipSize;
        ByteWriter(rom).repeat(bankStart + 2 * chipSize - rom.size(), 0xFF);
        ByteWriter(rom, bankStart + (chip.place().address == lowRom ? 0 : chipSize)).bytes(chip.data());
    }
    return rom;
}

} // namespace

Result<std::vector<Chip>> firstChips(Image &image, const QByteArray &binary)
{
    const QByteArray rom = withoutLoadAddress(binary);
    if (rom.isEmpty())
        return fail(Tr::tr("An empty file cannot be a ROM."));
    const Mode mode = image.mode() == Mode::Off ? likelyMode(rom) : image.mode();
    const qint64 most = mode == Mode::Rom8k ? chipSize : 2 * chipSize;
    if (rom.size() > most) {
        return fail(
            ErrorKind::NoRoom,
            fill(Tr::tr("The ROM is %n byte(s) larger than the %1 that this cartridge shows at a time.",
                        nullptr, plural(rom.size() - most)),
                 sizeText(most)));
    }
    if (mode == Mode::Ultimax && !isUltimaxSize(rom.size()))
        return fail(
            fill(Tr::tr("An Ultimax ROM has 4, 8 or 16 KiB; this one has %1."), sizeText(rom.size())));
    if (image.hardware() == normalHardware)
        image.setMode(mode);

    const ChipType type = usualChipType(image);
    if (mode != Mode::Ultimax)
        return std::vector{Chip(type, {0, lowRom}, rom)};
    if (rom.size() <= chipSize)
        return std::vector{Chip(type, {0, addressSpace - static_cast<int>(rom.size())}, rom)};
    return std::vector{Chip(type, {0, lowRom}, rom.left(chipSize)),
                       Chip(type, {0, ultimaxRom}, rom.mid(chipSize))};
}

Result<std::vector<Chip>> insertArrival(Image &image, std::size_t position, const Arrival &arrival)
{
    if (arrival.recordSize)
        return fail(Tr::tr("A chip has no record size."));
    const auto type = chipTypeNamed(arrival.type.value_or(QString()));
    if (arrival.type && !type) {
        return fail(fill(Tr::tr("\"%1\" is not a chip type. Use ROM, RAM, FLASH or EEPROM."),
                         printable(*arrival.type)));
    }
    SB_ASSIGN(std::vector<Chip> chips, chipsOfArrival(image, arrival));
    for (Chip &chip : chips)
        chip.setType(type.value_or(chip.type()));
    const bool follows =
        image.chips.empty() ? image.mode() == Mode::Off : image.mode() == modeOfChips(image.chips);
    image.chips.insert(image.chips.begin() + static_cast<std::ptrdiff_t>(position), chips.begin(),
                       chips.end());
    if (follows && image.isForC64() && image.hardware() == normalHardware)
        image.setMode(modeOfChips(image.chips));
    return chips;
}

bool namesPlace(const Arrival &arrival)
{
    return placeNamed(arrival.name.value_or(arrival.file.hostName)).has_value();
}

Result<QByteArray> loadChipData(const Blob &data)
{
    if (data.size() > Chip::largestSize) {
        return fail(ErrorKind::NoRoom, Tr::tr("The file is %n byte(s) larger than one chip can be.", nullptr,
                                              plural(data.size() - Chip::largestSize)));
    }
    return data.readAll();
}

QString hostNameOf(const Chip &chip)
{
    return fill(QStringLiteral("bank%1-%2.%3"), chip.place().bank,
                hexDigits(static_cast<quint64>(chip.place().address), 4), chip.typeName())
        .toLower();
}

std::optional<ChipType> chipTypeNamed(const QString &name)
{
    for (std::size_t number = 0; number < chipTypeNames.size(); ++number) {
        if (name.compare(QLatin1String(chipTypeNames[number]), Qt::CaseInsensitive) == 0)
            return static_cast<ChipType>(number);
    }
    return std::nullopt;
}

QByteArray wholeRom(const Image &image)
{
    std::vector<Chip> chips = image.chips;
    std::erase_if(chips, [](const Chip &chip) { return chip.type() == ChipType::Ram; });
    const int hardware = image.isForC64() ? image.hardware() : normalHardware;
    // Fun Play's bank numbers are register values, which do not rise with the address in the ROM.
    if (hardware != funPlayHardware)
        std::ranges::stable_sort(chips, {}, &Chip::place);
    constexpr int easyFlashBanks = 64;
    if (hardware == easyFlashHardware && !chips.empty() && chips.back().place().bank < easyFlashBanks)
        return easyFlashRom(chips);
    QByteArray rom;
    for (const Chip &chip : chips)
        rom += chip.data();
    return rom;
}

} // namespace shoebox::commodore::crt
