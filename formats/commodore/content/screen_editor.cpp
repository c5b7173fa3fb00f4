// The KERNAL's screen editor, as a terminal program drives it: quotes do not turn control codes into
// characters. The character set belongs to the whole screen, so the caller chooses it.

#include "formats/commodore/content/screen_editor.h"

#include "formats/commodore/colours.h"
#include "formats/commodore/petscii.h"

namespace shoebox::commodore {
namespace {

constexpr std::size_t screenRows = 25;
/// Two bytes can fill a row, so a file's size is no useful bound.
constexpr std::size_t mostRows = 50'000;
constexpr std::string_view ellipsis = "[...]";

/// By colour number.
constexpr std::array<quint8, 16> colourCodes{0x90, 0x05, 0x1C, 0x9F, 0x9C, 0x1E, 0x1F, 0x9E,
                                             0x81, 0x95, 0x96, 0x97, 0x98, 0x99, 0x9A, 0x9B};

std::optional<Rgb> colourSetBy(quint8 code)
{
    const auto found = std::ranges::find(colourCodes, code);
    if (found == colourCodes.end())
        return std::nullopt;
    return c64Colour(static_cast<int>(found - colourCodes.begin()));
}

class ScreenEditor {
public:
    explicit ScreenEditor(int columns)
        : m_columns(static_cast<std::size_t>(columns))
    {
    }

    [[nodiscard]] bool isFull() const { return m_rows.size() >= mostRows; }

    void print(quint8 byte)
    {
        if (!isControlCode(byte))
            put(byte);
        else if (const auto colour = colourSetBy(byte))
            m_ink = *colour;
        else
            obey(static_cast<Control>(byte));
        m_isDrawn = m_isDrawn || (isControlCode(byte) && isDrawingCode(byte));
        m_previous = byte;
    }

    void markCut()
    {
        m_row = m_rows.size() - 1;
        newLine();
        for (const char byte : ellipsis)
            put(static_cast<quint8>(byte));
    }

    [[nodiscard]] ScreenText finish(const Charset &charset)
    {
        dropEmptyRows();
        ScreenText result{.screen = {&charset, paper()}};
        result.screen.lines.reserve(m_rows.size());
        for (Row &row : m_rows) {
            for (const Cell &cell : row.cells)
                result.text += cell.byte == shiftedSpace ? u' ' : charset.character(cell.byte).value_or(u' ');
            // Prose is copied with its lines as they were written; a picture as it looks.
            if (!row.wraps || m_isDrawn || &row == &m_rows.back()) {
                while (result.text.endsWith(u' '))
                    result.text.chop(1);
                result.text += u'\n';
            }
            result.screen.lines.push_back({std::move(row.cells)});
        }
        return result;
    }

private:
    struct Row {
        std::vector<Cell> cells;
        /// Printing ran on from here into the next row.
        bool wraps = false;
    };

    /// No file names its background. Black is usual, unless the text is black itself.
    [[nodiscard]] Rgb paper() const
    {
        qint64 blackLead = 0;
        for (const Row &row : m_rows) {
            for (const Cell &cell : row.cells) {
                if (cell.byte != ' ')
                    blackLead += cell.colour == c64Colour(Colour::Black) ? 1 : -1;
            }
        }
        return c64Colour(blackLead > 0 ? Colour::Grey : Colour::Black);
    }

    void obey(Control code)
    {
        switch (code) {
        case Control::LineFeed:
            // The machine ignores it, but a text with no other line ends would be one line.
            if (static_cast<Control>(m_previous) != Control::Return)
                newLine();
            break;
        case Control::Return:
        case Control::ShiftReturn:
            newLine();
            break;
        case Control::Down:
            down();
            break;
        case Control::Up:
            m_row -= m_row > m_top ? 1 : 0;
            break;
        case Control::Right:
            right();
            break;
        case Control::Left:
            left();
            break;
        case Control::Home:
            home();
            break;
        case Control::Clear:
            clear();
            break;
        case Control::ReverseOn:
        case Control::ReverseOff:
            m_reverse = code == Control::ReverseOn;
            break;
        case Control::Delete:
            erase();
            break;
        case Control::Insert:
            insert();
            break;
        default:
            break;
        }
    }

    [[nodiscard]] std::vector<Cell> &cells() { return m_rows[m_row].cells; }
    [[nodiscard]] auto cursor() { return cells().begin() + static_cast<std::ptrdiff_t>(m_column); }
    [[nodiscard]] Cell blank() const { return {' ', false, m_ink}; }

    void put(quint8 byte)
    {
        if (cells().size() <= m_column)
            cells().resize(m_column + 1, blank());
        *cursor() = {byte, m_reverse, m_ink};
        if (m_column + 1 == m_columns)
            m_rows[m_row].wraps = true;
        right();
    }

    void down()
    {
        if (++m_row == m_rows.size())
            m_rows.emplace_back();
        if (m_row == m_top + screenRows)
            ++m_top;
    }

    void right()
    {
        if (++m_column == m_columns) {
            m_column = 0;
            down();
        }
    }

    /// False in the top left corner.
    bool left()
    {
        if (m_column == 0 && m_row == m_top)
            return false;
        if (m_column == 0) {
            m_column = m_columns;
            --m_row;
        }
        --m_column;
        return true;
    }

    void newLine()
    {
        m_column = 0;
        m_reverse = false;
        down();
    }

    void home()
    {
        m_row = m_top;
        m_column = 0;
    }

    /// Starts a new screen below the old one.
    void clear()
    {
        dropEmptyRows();
        m_rows.resize(m_rows.size() + (m_rows.empty() ? 1 : 2));
        m_top = m_rows.size() - 1;
        home();
    }

    void erase()
    {
        if (left() && m_column < cells().size())
            cells().erase(cursor());
    }

    void insert()
    {
        if (m_column < cells().size() && cells().size() < m_columns)
            cells().insert(cursor(), blank());
    }

    void dropEmptyRows()
    {
        while (!m_rows.empty() && m_rows.back().cells.empty())
            m_rows.pop_back();
    }

    std::size_t m_columns;
    std::vector<Row> m_rows = std::vector<Row>(1);
    /// The first row that is still on the screen.
    std::size_t m_top = 0;
    std::size_t m_row = 0;
    std::size_t m_column = 0;
    Rgb m_ink = c64Colour(Colour::LightGrey);
    bool m_reverse = false;
    bool m_isDrawn = false;
    quint8 m_previous = 0;
};

} // namespace

bool isDrawingCode(quint8 code)
{
    constexpr std::array codes{Control::Down, Control::Up,        Control::Right,     Control::Left,
                               Control::Home, Control::ReverseOn, Control::ReverseOff};
    return colourSetBy(code) || std::ranges::count(codes, static_cast<Control>(code)) > 0;
}

ScreenText printOnScreen(QByteArrayView petscii, int columns, const Charset &charset)
{
    ScreenEditor editor(columns);
    for (const char byte : petscii) {
        if (editor.isFull()) {
            editor.markCut();
            break;
        }
        editor.print(static_cast<quint8>(byte));
    }
    return editor.finish(charset);
}

} // namespace shoebox::commodore
