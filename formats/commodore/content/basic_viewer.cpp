#include "formats/commodore/colours.h"
#include "formats/commodore/content/basic_program.h"
#include "formats/commodore/content/basic_tokens.h"
#include "formats/commodore/content/text_style.h"
#include "formats/commodore/content/viewed_file.h"
#include "formats/commodore/content/viewers.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore {
namespace {

struct DialectName {
    BasicDialect dialect;
    const char *id;
};

constexpr std::array dialectNames{
    DialectName{BasicDialect::V2, "2.0"},
    DialectName{BasicDialect::V35, "3.5"},
    DialectName{BasicDialect::V4, "4.0"},
    DialectName{BasicDialect::V7, "7.0"},
};

/// A computer, known by where it keeps its BASIC program.
struct BasicHome {
    qint64 start;
    BasicDialect dialect;
    int columns;
    Colour ink;
    Colour paper;
};

/// A VIC-20 starts at $0401 or $1001 too, with little memory. The dialects of those rows include its own.
constexpr std::array basicHomes{
    BasicHome{0x0801, BasicDialect::V2, 40, Colour::LightBlue, Colour::Blue},      // C64
    BasicHome{0x0003, BasicDialect::V4, 80, Colour::LightGreen, Colour::Black},    // CBM-II
    BasicHome{0x0401, BasicDialect::V4, 40, Colour::LightGreen, Colour::Black},    // PET
    BasicHome{0x1001, BasicDialect::V35, 40, Colour::Black, Colour::White},        // C16, Plus/4
    BasicHome{0x1201, BasicDialect::V2, 22, Colour::Blue, Colour::White},          // VIC-20
    BasicHome{0x1C01, BasicDialect::V7, 40, Colour::LightGreen, Colour::DarkGrey}, // C128
    BasicHome{0x4001, BasicDialect::V7, 40, Colour::LightGreen, Colour::DarkGrey}, // C128 with a bitmap
};

std::optional<BasicHome> homeOf(const BasicProgram &program)
{
    const auto found = std::ranges::find(basicHomes, program.start, &BasicHome::start);
    return found == basicHomes.end() ? std::nullopt : std::optional(*found);
}

BasicProgram programOf(const Subject &subject)
{
    const MemoryImage memory = ViewedFile::of(subject).memory;
    return BasicProgram::read(memory.between(0, MemoryImage::addressSpace));
}

bool knowsAllTokens(BasicDialect dialect, const BasicProgram &program)
{
    return std::ranges::all_of(program.lines, [&](const BasicLine &line) {
        // The second byte of a token in 7.0 is mostly a control code to the others.
        return std::ranges::none_of(splitBasicLine(line.text, dialect), [](const BasicPiece &piece) {
            return piece.kind == BasicPiece::Kind::UnknownToken ||
                   (piece.kind == BasicPiece::Kind::Character && piece.byte < ' ');
        });
    });
}

/// That of the machine, unless the program was saved on another one than it is meant for.
BasicDialect guessDialect(const BasicProgram &program, BasicDialect native)
{
    for (const BasicDialect dialect : {native, BasicDialect::V7, BasicDialect::V35}) {
        if (knowsAllTokens(dialect, program))
            return dialect;
    }
    return native;
}

bool usesSmallLetters(const BasicProgram &program)
{
    QByteArray literals;
    for (const BasicLine &line : program.lines) {
        for (const BasicPiece &piece : splitBasicLine(line.text, BasicDialect::V7))
            literals += piece.kind == BasicPiece::Kind::Literal ? static_cast<char>(piece.byte) : ' ';
    }
    return isMixedCase(literals);
}

/// Builds the screen and the text of a listing side by side.
class BasicLister {
public:
    BasicLister(const BasicHome &home, const Options &options)
        : m_columns(static_cast<std::size_t>(chosenColumns(options)))
        , m_ink(c64Colour(home.ink))
        , m_listing{.screen = {&chosenCharset(options), c64Colour(home.paper)}}
    {
    }

    void list(const BasicLine &line, BasicDialect dialect)
    {
        startRow();
        print(std::to_string(line.number) + ' ');
        for (const BasicPiece &piece : splitBasicLine(line.text, dialect)) {
            if (piece.kind == BasicPiece::Kind::Keyword)
                print(piece.keyword);
            else if (piece.kind == BasicPiece::Kind::UnknownToken || isControlCode(piece.byte))
                printCode(piece.byte);
            else
                print(piece.byte);
        }
        m_listing.text += u'\n';
    }

    [[nodiscard]] ScreenText take() { return std::move(m_listing); }

private:
    void startRow() { m_listing.screen.lines.emplace_back().cells.reserve(m_columns); }

    void put(quint8 byte, bool reverse)
    {
        if (m_listing.screen.lines.back().cells.size() == m_columns)
            startRow();
        m_listing.screen.lines.back().cells.push_back({byte, reverse, m_ink});
    }

    void print(quint8 byte)
    {
        put(byte, false);
        m_listing.text += m_listing.screen.charset->character(byte).value_or(u' ');
    }

    void print(std::string_view text)
    {
        for (const char byte : text)
            print(static_cast<quint8>(byte));
    }

    void printCode(quint8 code)
    {
        put(petsciiOf(screenCodeOf(code)), true);
        m_listing.text += controlName(code);
    }

    std::size_t m_columns;
    Rgb m_ink;
    ScreenText m_listing;
};

class BasicViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"cbm_basic", Tr::tr("Commodore BASIC")}; }

    Confidence probe(const Subject &subject) const override
    {
        const ViewedFile file = ViewedFile::of(subject);
        if (!file.mayBeProgram() && !file.isLoadable())
            return Confidence::No;
        const BasicProgram program = programOf(subject);
        if (program.lines.empty())
            return Confidence::No;

        const auto linked = std::ranges::count(program.lines, true, &BasicLine::isLinked);
        const bool isAtHome = homeOf(program).has_value();
        if (linked >= (isAtHome ? 1 : 3))
            return program.isStub() ? Confidence::Structure : Confidence::Verified;
        if (isAtHome)
            return Confidence::Structure;
        if (linked == 0 || !file.isLoadable())
            return Confidence::No;
        return program.lines.front().isLinked ? Confidence::Structure : Confidence::Possible;
    }

    Properties options(const Subject &subject) const override
    {
        const BasicProgram program = programOf(subject);
        const BasicHome home = homeOf(program).value_or(basicHomes.front());
        const auto guess =
            std::ranges::find(dialectNames, guessDialect(program, home.dialect), &DialectName::dialect);
        std::vector<Choice> choices;
        choices.reserve(dialectNames.size());
        for (const DialectName &name : dialectNames)
            choices.push_back({name.id, QStringLiteral("BASIC ") + name.id});
        return {Property::choice("dialect", Tr::tr("Dialect"), guess->id, std::move(choices)),
                charsetOption(usesSmallLetters(program)), columnsOption(home.columns)};
    }

    Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        const BasicProgram program = programOf(subject);
        if (program.lines.empty())
            return fail(ErrorKind::Unsupported, Tr::tr("The file does not start with a line of BASIC."));
        const BasicHome home = homeOf(program).value_or(basicHomes.front());
        const QString id = options["dialect"].text();
        const auto chosen =
            std::ranges::find_if(dialectNames, [&](const DialectName &name) { return id == name.id; });

        BasicLister lister(home, options);
        for (const BasicLine &line : program.lines)
            lister.list(line, chosen == dialectNames.end() ? home.dialect : chosen->dialect);
        return lister.take();
    }
};

} // namespace

void offerBasicViewer(Offer &offer)
{
    offer.viewers.push_back(std::make_unique<BasicViewer>());
}

} // namespace shoebox::commodore
