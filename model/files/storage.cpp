#include "model/files/storage.h"

#include "model/tr.h"

#include <QDir>
#include <QFileInfo>

namespace shoebox::model {
namespace {

/// The file of this name, in any letter case, in the folder of `path`; or where it would be.
QString pathBeside(const QString &path, const QString &name)
{
    const QDir folder = QFileInfo(path).dir();
    const QString leaf = QFileInfo(name).fileName();
    if (!folder.exists(leaf)) {
        for (const QString &other : folder.entryList(QDir::Files | QDir::Hidden, QDir::NoSort)) {
            if (other.compare(leaf, Qt::CaseInsensitive) == 0)
                return folder.filePath(other);
        }
    }
    return folder.filePath(leaf);
}

} // namespace

Result<Loaded> loadImage(const Registry &registry, const QString &path, const Password &password,
                         Progress &progress)
{
    SB_ASSIGN(const Stamp main, Stamp::take(path));
    const auto stamps = std::make_shared<Stamps>(Stamps{main});
    const auto sibling = [stamps, path](const QString &name) -> Result<Blob> {
        const auto stamp = Stamp::take(pathBeside(path, name));
        if (!stamp)
            return fail(stamp.error().about(printable(name)));
        stamps->push_back(*stamp);
        return stamp->content;
    };
    const QString name = QFileInfo(path).fileName();
    SB_ASSIGN(Opened opened, registry.open({name, main.content, password, sibling}, progress));
    return Loaded{std::make_shared<const Image>(registry, std::move(opened), Image::Origin{name, password}),
                  *stamps};
}

Result<ImagePtr> createImage(const Registry &registry, const Format &format, const QString &name,
                             const Options &options)
{
    SB_ASSIGN(ContainerPtr container, format.create(name, options));
    return std::make_shared<const Image>(registry, Opened{&format, std::move(container)},
                                         Image::Origin{name});
}

Result<Stamps> storeContainer(const Container &container, const QString &path, Overwrite overwrite,
                              const Stamps &known, Progress &progress)
{
    SB_ASSIGN(const std::vector<Part> parts, container.parts(QFileInfo(path).fileName()));
    for (const QString &stray : container.strayParts(QFileInfo(path).fileName())) {
        const bool isKnown = std::ranges::find(known, pathBeside(path, stray), &Stamp::path) != known.end();
        if (!isKnown && QFileInfo::exists(pathBeside(path, stray)))
            return fail(fill(Tr::tr("%1 lies in that folder, and would be taken for a part of this."),
                             printable(stray)));
    }
    std::vector<HostWrite> files;
    files.reserve(parts.size());
    for (const Part &part : parts) {
        files.push_back({pathBeside(path, part.name),
                         [&part](QIODevice &device) { return part.data.streamTo(sinkTo(device)); }});
    }
    if (parts.empty())
        files.push_back({path, [&](QIODevice &device) { return container.save(device, progress); }});
    SB_TRY(writeHostFiles(files, overwrite, known));

    Stamps stamps;
    for (const HostWrite &file : files)
        stamps.push_back(Stamp::take(file.path).value_or(Stamp{file.path}));
    return stamps;
}

} // namespace shoebox::model
