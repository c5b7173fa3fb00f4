#include "formats/commodore/dos/directory_screen.h"

#include "formats/commodore/colours.h"
#include "formats/commodore/petscii.h"

namespace shoebox::commodore::disk {
namespace {

/// Paler than the machine's light blue, which is hard to read on a sharp screen.
constexpr Rgb listingInk{0xABA9FF};

void print(ScreenLine &line, QByteArrayView text, bool reverse = false)
{
    for (const char character : text) {
        // Between quotes, a control code shows as a reversed character.
        const auto byte = static_cast<quint8>(character);
        const bool control = isControlCode(byte);
        line.cells.push_back(
            {control ? petsciiOf(screenCodeOf(byte)) : byte, reverse || control, listingInk});
    }
}

ScreenLine headerLine(const Disk &disk, const Volume &volume)
{
    const QByteArrayView header = disk.sector(volume.header);
    QByteArray text = '"' + header.sliced(volume.nameOffset(), cbmNameLength).toByteArray() + "\" " +
                      header.sliced(volume.idOffset(), Volume::fullIdLength).toByteArray();
    ScreenLine line;
    print(line, "0 ");
    print(line, text.replace(static_cast<char>(shiftedSpace), ' '), true);
    return line;
}

/// The drive turns the first shifted space or quote into the closing quote, and clears bit 7 of what follows.
QByteArray quotedName(const DirectoryEntry &entry)
{
    QByteArray text = entry.paddedName().toByteArray() + static_cast<char>(shiftedSpace);
    bool closed = false;
    for (char &character : text) {
        if (closed) {
            character &= 0x7F;
        } else if (character == '"' || static_cast<quint8>(character) == shiftedSpace) {
            character = '"';
            closed = true;
        }
    }
    return '"' + text;
}

ScreenLine entryLine(const FileSystem &fileSystem, const Item &item)
{
    const DirectoryEntry entry = fileSystem.entry(item);
    ScreenLine line{.entry = fileSystem.idOf(item)};
    print(line, QByteArray::number(entry.statedBlocks()).leftJustified(4) + ' ' + quotedName(entry));
    print(line, entry.isClosed() ? " " : "*");
    print(line, listedType(item, entry).toLatin1());
    print(line, entry.isLocked() ? "<" : " ");
    return line;
}

} // namespace

QString listedType(const Item &item, const DirectoryEntry &entry)
{
    if (const auto type = entry.type())
        return typeName(*type);
    return item.isPartition() ? QStringLiteral("CBM") : QStringLiteral("???");
}

Screen directoryScreen(const FileSystem &fileSystem, std::size_t directory)
{
    const Volume &volume = fileSystem.directories()[directory].volume;
    Screen screen{&petsciiUpper(), c64Colour(Colour::Blue), {headerLine(fileSystem.disk(), volume)}};
    for (const Item &item : fileSystem.items()) {
        if (item.directory == directory && !item.onBorder)
            screen.lines.push_back(entryLine(fileSystem, item));
    }
    screen.lines.emplace_back();
    print(screen.lines.back(), QByteArray::number(volume.blocksFree(fileSystem.disk())) + " BLOCKS FREE.");
    return screen;
}

std::vector<File> separatorPalette()
{
    // The left end, a pattern that is repeated, and the right end.
    constexpr std::array<std::array<const char *, 3>, 14> designs{{
        {"", "-", ""},
        {"", "=", ""},
        {"", "\xC0", ""},
        {"\xB0", "\xC0", "\xAE"},
        {"\xAB", "\xC0", "\xB3"},
        {"\xAD", "\xC0", "\xBD"},
        {"\xD5", "\xC0", "\xC9"},
        {"\xCA", "\xC0", "\xCB"},
        {"\xDD", " ", "\xDD"},
        {"", "\xA6", ""},
        {"", "\xA2", ""},
        {"", "\xCE\xCD", ""},
        {"", "\xD1\xC0", ""},
        {"", " ", ""},
    }};
    std::vector<File> lines;
    for (const auto &[left, pattern, right] : designs) {
        const QByteArray body = left + QByteArray(pattern).repeated(cbmNameLength);
        lines.push_back(toFile(
            {.name = body.left(cbmNameLength - QByteArray(right).size()) + right, .type = CbmType::Del}));
    }
    return lines;
}

} // namespace shoebox::commodore::disk
