#include "model/inspect/export.h"

#include "formats/core/wav.h"
#include "model/inspect/raster.h"
#include "model/tr.h"

namespace shoebox::model {
namespace {

/// Spreadsheets evaluate a cell that starts like a formula, and make numbers and dates of others, quoted or
/// not. Behind an apostrophe they leave it alone.
QString csvCell(QString text, bool isContent)
{
    const QStringView start = QStringView(text).trimmed();
    const bool plainWord = !start.isEmpty() && start.front().isLetter() &&
                           std::ranges::none_of(start, [](QChar c) { return c.isDigit(); }) &&
                           start.compare(u"true", Qt::CaseInsensitive) != 0 &&
                           start.compare(u"false", Qt::CaseInsensitive) != 0;
    const bool formula = !start.isEmpty() && QStringView(u"=+-@").contains(start.front());
    if (formula || (isContent && !start.isEmpty() && !plainWord))
        text.prepend(u'\'');
    return u'"' + text.replace(u'"', QLatin1String("\"\"")) + u'"';
}

Status writeTable(const Table &table, ExportKind kind, const Sink &sink, Progress &progress)
{
    const bool csv = kind == ExportKind::Csv;
    if (csv)
        SB_TRY(sink("\xEF\xBB\xBF")); // without the mark, Excel takes UTF-8 for a code page
    progress.expect(table.rowCount);
    for (int row = -1; row < table.rowCount; ++row) {
        QStringList cells;
        for (int column = 0; column < table.columns.size(); ++column) {
            const QString text = row < 0 ? table.columns[column] : table.cell(row, column);
            cells += csv ? csvCell(text, row >= 0 && table.editableColumn == column) : text;
        }
        SB_TRY(sink((csv ? cells.join(u',') + "\r\n" : cells.join(u'\t') + u'\n').toUtf8()));
        SB_TRY(progress.advance(1));
    }
    return {};
}

QString pulsesText(const Pulses &pulses)
{
    QString text;
    double cycles = 0;
    std::size_t position = 0;
    for (const Pulses::Mark &mark : pulses.marks) {
        for (; position < std::min(mark.first, pulses.lengths.size()); ++position)
            cycles += pulses.lengths[position];
        text += durationText(cycles / pulses.cyclesPerSecond).rightJustified(6) + "  " + mark.label + u'\n';
    }
    return text;
}

QString textOf(const Preview &preview)
{
    if (const auto *plain = std::get_if<PlainText>(&preview))
        return plain->text;
    if (const auto *screen = std::get_if<ScreenText>(&preview))
        return screen->text;
    if (const auto *sound = std::get_if<Sound>(&preview))
        return sound->facts.join(u'\n') + u'\n';
    return pulsesText(std::get<Pulses>(preview));
}

Result<Picture> pictureOf(const Preview &preview)
{
    if (const auto *screen = std::get_if<ScreenText>(&preview))
        return rasterize(screen->screen);
    if (const auto *pulses = std::get_if<Pulses>(&preview))
        return plotPulses(*pulses, {0, pulses->lengths.size()}, 1600, 400);
    return std::get<Picture>(preview);
}

} // namespace

QString extensionOf(ExportKind kind)
{
    switch (kind) {
    case ExportKind::Png:
        return QStringLiteral("png");
    case ExportKind::Wav:
        return QStringLiteral("wav");
    case ExportKind::Csv:
        return QStringLiteral("csv");
    case ExportKind::Text:
        break;
    }
    return QStringLiteral("txt");
}

std::vector<ExportKind> exportKindsOf(const Preview &preview)
{
    if (std::holds_alternative<Picture>(preview))
        return {ExportKind::Png};
    if (std::holds_alternative<Sound>(preview))
        return {ExportKind::Wav, ExportKind::Text};
    if (std::holds_alternative<Table>(preview))
        return {ExportKind::Csv, ExportKind::Text};
    if (std::holds_alternative<Pulses>(preview))
        return {ExportKind::Png, ExportKind::Text};
    if (std::holds_alternative<ScreenText>(preview))
        return {ExportKind::Text, ExportKind::Png};
    return {ExportKind::Text};
}

Status exportPreview(const Preview &preview, ExportKind kind, const Sink &sink, Progress &progress)
{
    if (const auto kinds = exportKindsOf(preview); std::ranges::find(kinds, kind) == kinds.end()) {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("This view can be written to a .%1 file."), extensionOf(kinds.front())));
    }
    if (const auto *table = std::get_if<Table>(&preview))
        return writeTable(*table, kind, sink, progress);
    if (kind == ExportKind::Wav)
        return writeWav(std::get<Sound>(preview), sink, progress);
    if (kind == ExportKind::Text)
        return sink(textOf(preview).toUtf8());
    SB_ASSIGN(const QByteArray png, pictureOf(preview).and_then(encodePng));
    return sink(png);
}

} // namespace shoebox::model
