#include "formats/amstrad/cpm/catalogue.h"

#include "formats/amstrad/machine.h"

namespace shoebox::amstrad {
namespace {

QByteArray kilobytes(const Volume &volume, qint64 blocks, int width)
{
    return QByteArray::number(blocks * volume.layout().blockSize / 1024).rightJustified(width) + 'K';
}

QByteArray catalogueLine(const Volume &volume, const CpmFile &file)
{
    qint64 blocks = 0;
    for (const Slot slot : file.entries)
        blocks += std::ranges::count_if(volume.entries()[slot].blocks, [](int block) { return block != 0; });

    QByteArray line = file.name.padded;
    line.insert(FileName::stemSize, '.');
    line += (file.flags & readOnlyFlag) != 0 ? '*' : ' ';
    line += kilobytes(volume, blocks, 3);
    if (file.name.user != 0)
        line += "  user " + QByteArray::number(file.name.user).rightJustified(2);
    return line;
}

} // namespace

Screen catalogue(const Volume &volume)
{
    Screen screen = cpcScreen();
    screen.lines = {cpcLine("Drive A: user  0"), {}};
    for (std::size_t index = 0; index < volume.files().size(); ++index) {
        const CpmFile &file = volume.files()[index];
        const bool unlisted = file.name.user != 0 || (file.flags & systemFlag) != 0;
        screen.lines.push_back(cpcLine(catalogueLine(volume, file), static_cast<EntryId>(index),
                                       unlisted ? Ink::BrightCyan : Ink::BrightYellow));
    }
    screen.lines.emplace_back();
    screen.lines.push_back(cpcLine(kilobytes(volume, volume.freeBlocks(), 3) + " free"));
    return screen;
}

} // namespace shoebox::amstrad
