#pragma once

#include "model/edit/addition.h"
#include "model/files/locator.h"
#include "tests/support/support.h"

/// For the tests of the model and above.
namespace shoebox::test {

using NamedBytes = std::vector<std::pair<QString, QByteArray>>;

inline Progress &unwatched()
{
    static Progress progress;
    return progress;
}

/// Bytes with a load address, which every Commodore format takes.
inline QByteArray program(qsizetype size, quint32 seed = 1)
{
    return "\x01\x08" + randomBytes(size - 2, seed);
}

/// A name may have folders in front.
inline model::Cargo cargoOf(const NamedBytes &files)
{
    model::Cargo cargo;
    for (const auto &[path, data] : files) {
        QStringList folders = path.split('/');
        const QString name = folders.takeLast();
        cargo.arrivals.push_back({.file = {name, data}, .folders = folders});
    }
    return cargo;
}

inline QByteArray imageBytes(const QString &formatId, const NamedBytes &files,
                             const std::map<QString, QString> &settings = {})
{
    const ContainerPtr blank = create(formatId, settings);
    return saved(files.empty()
                     ? blank
                     : must(blank->add(cargoOf(files).arrivals, {.options = Options(blank->addOptions())})));
}

inline model::ImagePtr imageFrom(const QByteArray &bytes, const QString &name = "test")
{
    return std::make_shared<model::Image>(registry(), must(tryOpen(bytes, name)), model::Image::Origin{name});
}

inline model::ImagePtr imageOf(const QString &formatId, const NamedBytes &files = {})
{
    return imageFrom(imageBytes(formatId, files), "test." + formatId);
}

/// The bytes of the entry at a PATH.
inline QByteArray bytesAt(const QString &path)
{
    const model::Location location = must(model::locate(registry(), path, {}, unwatched()));
    return content(location.image->sharedContainer(), static_cast<int>(location.entries.at(0)));
}

} // namespace shoebox::test
