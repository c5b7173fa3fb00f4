#pragma once

#include "formats/core/blob.h"
#include "formats/core/screen.h"

#include <QStringList>

#include <span>
#include <variant>

/// What viewers make. All of it is plain data, which the window paints and the command line writes out.
namespace shoebox {

struct PlainText {
    /// With no control characters but line feeds and tabs.
    QString text;
};

struct ScreenText {
    Screen screen;
    /// What copying and exporting give, with control codes spelt out.
    QString text;
};

struct Picture {
    int width = 0;
    int height = 0;
    /// Row by row. They are square: a viewer repeats pixels that the machine shows wide or tall.
    std::vector<Rgb> pixels;
};

/// One playing of a sound: mono, 16 bits.
class SoundStream {
public:
    static constexpr int sampleRate = 44100;

    virtual ~SoundStream() = default;
    /// Fills `samples` and says how many there were; fewer than asked for at the end.
    [[nodiscard]] virtual std::size_t render(std::span<qint16> samples) = 0;
};

struct Sound {
    /// Lines such as "Title: ...".
    QStringList facts;
    /// A stream gives exactly this many.
    qint64 sampleCount = 0;
    std::function<Result<std::unique_ptr<SoundStream>>()> start;
};

struct Table {
    QStringList columns;
    int rowCount = 0;
    std::function<QString(int row, int column)> cell;
    /// Where rows can be edited: the one column that takes text, and the file's new data after an edit.
    std::optional<int> editableColumn;
    std::function<Result<QByteArray>(int row, const QString &text)> edit;
    std::function<Result<QByteArray>()> append;
};

/// Pulse lengths along a tape.
struct Pulses {
    struct Mark {
        std::size_t first = 0;
        std::size_t count = 0;
        QString label;
        bool faulty = false;
    };

    /// In clock cycles.
    std::vector<quint32> lengths;
    double cyclesPerSecond = 1;
    /// In order, not overlapping.
    std::vector<Mark> marks;
};

using Preview = std::variant<PlainText, ScreenText, Picture, Sound, Table, Pulses>;

} // namespace shoebox
