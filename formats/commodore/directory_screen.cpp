#include "formats/commodore/directory_screen.h"

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/colours.h"
#include "formats/commodore/petscii.h"

namespace shoebox::commodore {

DirectoryScreen::DirectoryScreen()
    : m_screen{&petsciiUpper(), c64Colour(Colour::Blue)}
{
}

void DirectoryScreen::addHeader(const QByteArray &name, const QByteArray &suffix)
{
    m_screen.lines.emplace_back();
    print("0 ");
    print('"' + name.leftJustified(cbmNameLength) + "\" " + suffix, true);
}

void DirectoryScreen::addEntry(EntryId id, const Line &line)
{
    // The drive puts the closing quote in the place of the first shifted space, and prints on.
    QByteArray name = line.name.leftJustified(cbmNameLength, '\xA0') + '\xA0';
    name[name.indexOf('\xA0')] = '"';
    name.replace('\xA0', ' ');
    m_screen.lines.push_back({{}, id});
    print((QByteArray::number(line.blocks) + ' ').leftJustified(5) + '"' + name);
    print((line.closed ? ' ' : '*') + line.type + (line.locked ? "<" : ""));
}

void DirectoryScreen::addFooter(qint64 blocks, const QByteArray &text)
{
    m_screen.lines.emplace_back();
    print(QByteArray::number(blocks) + ' ' + text);
}

void DirectoryScreen::print(const QByteArray &text, bool reverse)
{
    for (const char raw : text) {
        // Between quotes, a control code shows as a reversed character.
        const auto byte = static_cast<quint8>(raw);
        const bool control = isControlCode(byte);
        m_screen.lines.back().cells.push_back({control ? petsciiOf(screenCodeOf(byte)) : byte,
                                               reverse || control, c64Colour(Colour::LightBlue)});
    }
}

} // namespace shoebox::commodore
