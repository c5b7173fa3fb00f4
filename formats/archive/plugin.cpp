#include "formats/core/plugin.h"

#include "formats/archive/formats.h"
#include "formats/archive/names.h"
#include "formats/archive/tr.h"

#include <QObject>

namespace shoebox::archive {
namespace {

struct EntryPoints {
    std::function<Confidence(const Source &)> probe;
    std::function<Result<ContainerPtr>(const Source &, Progress &)> open;
    /// Empty for a format that is only read, which also has a library of its own.
    std::function<Result<ContainerPtr>(const QString &)> create;
};

class GeneralFormat final : public Format {
public:
    /// `name` is not translated yet.
    GeneralFormat(QString id, const char *name, QStringList extensions, EntryPoints entryPoints)
        : m_id(std::move(id))
        , m_name(name)
        , m_extensions(std::move(extensions))
        , m_entryPoints(std::move(entryPoints))
    {
    }

    FormatInfo info() const override
    {
        const bool writes = static_cast<bool>(m_entryPoints.create);
        return {.id = m_id,
                .name = Tr::tr(m_name),
                .extensions = m_extensions,
                .medium = Medium::Archive,
                .canWrite = writes,
                .canCreate = writes,
                .backEnd = writes ? back_end::name() : QString()};
    }

    Confidence probe(const Source &source) const override { return m_entryPoints.probe(source); }

    Result<ContainerPtr> open(const Source &source, Progress &progress) const override
    {
        return m_entryPoints.open(source, progress);
    }

    Result<ContainerPtr> create(const QString &name, const Options &options) const override
    {
        return m_entryPoints.create ? m_entryPoints.create(name) : Format::create(name, options);
    }

private:
    QString m_id;
    const char *m_name;
    QStringList m_extensions;
    EntryPoints m_entryPoints;
};

EntryPoints wrapperFor(back_end::Codec codec)
{
    return {std::bind_front(probeWrapper, codec), std::bind_front(openWrapper, codec),
            std::bind_front(createWrapper, codec)};
}

} // namespace

class ArchivePlugin final : public QObject, public Plugin {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID SHOEBOX_PLUGIN_IID)
    Q_INTERFACES(shoebox::Plugin)

public:
    void offer(Offer &offer) const override
    {
        const auto add = [&](const QString &id, const char *name, const QStringList &extensions,
                             const EntryPoints &entryPoints) {
            offer.formats.push_back(std::make_unique<GeneralFormat>(id, name, extensions, entryPoints));
        };
        add("zip", QT_TRANSLATE_NOOP("shoebox::archive::Tr", "ZIP archive"), {"zip"},
            {probeZip, openZip, createZip});
        add("gzip", QT_TRANSLATE_NOOP("shoebox::archive::Tr", "gzip file"), {"gz", "tgz"},
            wrapperFor(back_end::Codec::Gzip));
        add("bzip2", QT_TRANSLATE_NOOP("shoebox::archive::Tr", "bzip2 file"), {"bz2", "tbz2", "tbz"},
            wrapperFor(back_end::Codec::Bzip2));
        add("xz", QT_TRANSLATE_NOOP("shoebox::archive::Tr", "xz file"), {"xz", "txz"},
            wrapperFor(back_end::Codec::Xz));
        add("tar", QT_TRANSLATE_NOOP("shoebox::archive::Tr", "tar archive"), {"tar"},
            {probeTar, openTar, createTar});
        add("7z", QT_TRANSLATE_NOOP("shoebox::archive::Tr", "7z archive"), {"7z"},
            {probeSevenZip, openSevenZip, createSevenZip});
        add("lha", QT_TRANSLATE_NOOP("shoebox::archive::Tr", "LHA archive"), {"lha", "lzh", "lzs", "sfx"},
            {probeLha, openLha, {}});
        offer.charsets.push_back(&cp437Charset());
    }
};

} // namespace shoebox::archive

#include "plugin.moc"
