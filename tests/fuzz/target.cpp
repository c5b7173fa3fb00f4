#include "tests/fuzz/target.h"

#include "tests/support/support.h"

namespace shoebox::fuzz {

const std::vector<Target> &targets()
{
    static const std::vector<Target> all = [] {
        std::vector<Target> joined;
        for (const auto family : {commodoreTargets, amstradTargets, archiveTargets, freeArcTargets})
            std::ranges::move(family(), std::back_inserter(joined));
        return joined;
    }();
    return all;
}

const Target *findTarget(const QString &name)
{
    const auto found = std::ranges::find(targets(), name, &Target::name);
    return found == targets().end() ? nullptr : &*found;
}

QByteArrayList seedInputs(const Target &target)
{
    QByteArrayList inputs;
    for (const QByteArray &seed : target.seeds()) {
        inputs += seed;
        inputs +=
            seed + choicesMark.toByteArray() + test::randomBytes(96, static_cast<quint32>(inputs.size()));
    }
    return inputs;
}

QSet<QString> run(const Target &target, QByteArrayView input)
{
    const qsizetype mark = input.lastIndexOf(choicesMark);
    const TightBytes data(mark < 0 ? input : input.first(mark));
    Trial trial{target, data.bytes(),
                Choices(mark < 0 ? QByteArrayView() : input.sliced(mark + choicesMark.size()))};
    target.run(trial);
    return trial.reached;
}

void require(bool holds, const char *promise)
{
    if (!holds)
        qFatal("broken promise: %s", promise);
}

QByteArray excerpt(const QByteArray &image, std::span<const Stretch> stretches)
{
    QByteArray joined;
    for (const auto [offset, size] : stretches)
        joined += image.sliced(offset, size);
    return joined;
}

QByteArray overlaid(QByteArray image, std::span<const Stretch> stretches, QByteArrayView data)
{
    for (const auto [offset, size] : stretches) {
        const qsizetype count = std::min(size, data.size());
        image.replace(offset, count, data.first(count));
        data = data.sliced(count);
    }
    return image;
}

} // namespace shoebox::fuzz
