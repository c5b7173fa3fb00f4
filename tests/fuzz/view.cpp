#include "tests/fuzz/drivers.h"
#include "tests/support/support.h"

namespace shoebox::fuzz {
namespace {

void inspect(const PlainText &plain, Choices &)
{
    const auto isControl = [](QChar c) { return c.unicode() < 0x20 && c != u'\n' && c != u'\t'; };
    require(std::ranges::none_of(plain.text, isControl), "plain text has no control characters");
}

void inspect(const ScreenText &screen, Choices &)
{
    std::ignore = screen.screen.text();
}

void inspect(const Picture &picture, Choices &)
{
    require(picture.width >= 0 && picture.height >= 0 &&
                std::ssize(picture.pixels) == qint64{picture.width} * picture.height,
            "a picture has all its pixels");
}

void inspect(const Sound &sound, Choices &)
{
    const auto stream = sound.start();
    if (!stream)
        return;
    std::vector<qint16> samples(SoundStream::sampleRate / 50);
    require(static_cast<qint64>((*stream)->render(samples)) ==
                std::min<qint64>(sound.sampleCount, std::ssize(samples)),
            "a sound is as long as it says");
}

void inspect(const Table &table, Choices &choices)
{
    constexpr int firstRows = 50;
    const auto chosenRow = static_cast<int>(choices.below(static_cast<std::size_t>(table.rowCount)));
    for (int column = 0; column < table.columns.size() && table.rowCount > 0; ++column) {
        for (int row = 0; row < std::min(table.rowCount, firstRows); ++row)
            table.cell(row, column);
        table.cell(chosenRow, column);
        table.cell(table.rowCount - 1, column);
    }
    if (table.editableColumn && table.rowCount > 0)
        std::ignore = table.edit(chosenRow, choices.text());
    if (table.append)
        std::ignore = table.append();
}

void inspect(const Pulses &pulses, Choices &)
{
    std::size_t end = 0;
    for (const Pulses::Mark &mark : pulses.marks) {
        require(mark.first >= end, "marks are in order");
        end = mark.first + mark.count;
    }
    require(end <= pulses.lengths.size(), "marks lie on the tape");
}

} // namespace

void view(Trial &trial, const Subject &subject)
{
    if (trial.target.viewers.isEmpty())
        return;
    for (const Viewer *viewer : test::registry().viewersFor(subject)) {
        const QString id = viewer->info().id;
        if (!trial.target.viewers.contains(id))
            continue;
        const auto preview = viewer->show(subject, trial.choices.options(viewer->options(subject)));
        require(preview || !preview.error().message.isEmpty(), "a refusal says something");
        if (preview) {
            std::visit([&](const auto &shown) { inspect(shown, trial.choices); }, *preview);
            trial.reached += id;
        }
    }
}

void viewFile(Trial &trial, File file, ContainerPtr container, std::optional<qint64> address)
{
    const TightBytes tight(test::must(file.data.readAll()));
    file.data = tight.bytes();
    for (const Exporter *exporter : test::registry().exporters())
        std::ignore = test::registry().exported(exporter->id(), file);
    view(trial, {std::move(container), file, file.data.head(Subject::limit), address});
}

} // namespace shoebox::fuzz
