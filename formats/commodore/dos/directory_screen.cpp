#include "formats/commodore/dos/directory_screen.h"

#include "formats/commodore/directory_screen.h"

namespace shoebox::commodore::disk {

QString listedType(const Item &item, const DirectoryEntry &entry)
{
    if (const auto type = entry.type())
        return typeName(*type);
    return item.isPartition() ? QStringLiteral("CBM") : QStringLiteral("???");
}

Screen directoryScreen(const FileSystem &fileSystem, std::size_t directory)
{
    const Volume &volume = fileSystem.directories()[directory].volume;
    const QByteArrayView header = fileSystem.disk().sector(volume.header);
    DirectoryScreen screen;
    screen.addHeader(header.sliced(volume.nameOffset(), cbmNameLength).toByteArray(),
                     header.sliced(volume.idOffset(), Volume::fullIdLength).toByteArray());
    for (const Item &item : fileSystem.items()) {
        if (item.directory != directory || item.onBorder)
            continue;
        const DirectoryEntry entry = fileSystem.entry(item);

        screen.addEntry(fileSystem.idOf(item),
                        {entry.statedBlocks(), entry.paddedName().toByteArray(),
                         listedType(item, entry).toLatin1(), entry.isLocked(), entry.isClosed()});
    }
    screen.addFooter(volume.blocksFree(fileSystem.disk()), "BLOCKS FREE.");
    return screen.take();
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
