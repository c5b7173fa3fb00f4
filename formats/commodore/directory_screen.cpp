#include "formats/commodore/directory_screen.h"

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/colours.h"
#include "formats/commodore/petscii.h"

namespace shoebox::commodore {

namespace {

/// Paler than the machine's light blue, which is hard to read on a sharp screen.
constexpr Rgb directoryInk{0xABA9FF};

/// The drive closes the quotes at the first shifted space or quote, and prints the rest without bit 7.
QByteArray inQuotes(const QByteArray &name)
{
    QByteArray text = name.leftJustified(cbmNameLength, '\xA0') + '\xA0';
    const auto closing = std::ranges::find_if(text, [](char c) { return c == '"' || c == '\xA0'; });
    *closing = '"';
    std::for_each(closing, text.end(), [](char &c) { c &= 0x7F; });
    return '"' + text;
}

} // namespace

DirectoryScreen::DirectoryScreen()
    : m_screen{&petsciiUpper(), c64Colour(Colour::Blue)}
{
}

void DirectoryScreen::addHeader(const QByteArray &name, const QByteArray &suffix)
{
    m_screen.lines.emplace_back();
    print("0 ");
    QByteArray text = '"' + name.leftJustified(cbmNameLength) + "\" " + suffix;
    print(text.replace('\xA0', ' '), true);
}

void DirectoryScreen::addEntry(EntryId id, const Line &line)
{
    m_screen.lines.push_back({{}, id});
    print((QByteArray::number(line.blocks) + ' ').leftJustified(5) + inQuotes(line.name));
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
        m_screen.lines.back().cells.push_back(
            {control ? petsciiOf(screenCodeOf(byte)) : byte, reverse || control, directoryInk});
    }
}

} // namespace shoebox::commodore
