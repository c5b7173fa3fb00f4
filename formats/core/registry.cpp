#include "formats/core/registry.h"

#include "formats/core/text.h"

#include <QDir>
#include <QJsonObject>
#include <QLibrary>
#include <QPluginLoader>

#include <algorithm>

namespace shoebox {
namespace {

bool hasExtension(const QString &fileName, const QString &extension)
{
    const qsizetype dot = fileName.size() - extension.size() - 1;
    if (dot < 0 || fileName[dot] != u'.')
        return false;
    return std::ranges::equal(QStringView(fileName).sliced(dot + 1), extension, [](QChar has, QChar wanted) {
        return wanted == u'?' ? has.isDigit() : has.toLower() == wanted;
    });
}

} // namespace

Registry::Registry()
{
    m_offer.charsets = {&asciiCharset()};
}

void Registry::loadStaticPlugins()
{
    for (QObject *instance : QPluginLoader::staticInstances()) {
        if (const auto *plugin = qobject_cast<Plugin *>(instance))
            add(*plugin);
    }
}

QStringList Registry::loadPluginsFrom(const QString &folder)
{
    QStringList skipped;
    for (const QFileInfo &file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        if (!QLibrary::isLibrary(file.fileName()))
            continue;
        QPluginLoader loader(file.absoluteFilePath());
        const QString iid = loader.metaData().value(u"IID").toString();
        if (!iid.isEmpty() && iid != QLatin1String(SHOEBOX_PLUGIN_IID)) {
            skipped += fill(CoreText::tr("%1 was skipped: it is built for %2, and this program has %3."),
                            file.filePath(), iid, QStringLiteral(SHOEBOX_PLUGIN_IID));
        } else if (const auto *plugin = qobject_cast<Plugin *>(loader.instance())) {
            for (const QString &sentence : add(*plugin))
                skipped += file.filePath() + ": " + sentence;
        } else {
            skipped += fill(CoreText::tr("%1 was skipped: %2"), file.filePath(), loader.errorString());
        }
    }
    return skipped;
}

QStringList Registry::add(const Plugin &plugin)
{
    Offer offer;
    plugin.offer(offer);
    QStringList skipped;
    for (auto &offered : offer.formats) {
        FormatInfo info = offered->info();
        if (format(info.id)) {
            skipped += fill(CoreText::tr("A second format with the id “%1” was skipped."), info.id);
            continue;
        }
        m_infos.push_back(std::move(info));
        m_offer.formats.push_back(std::move(offered));
    }
    std::ranges::move(offer.viewers, std::back_inserter(m_offer.viewers));
    std::ranges::move(offer.exporters, std::back_inserter(m_offer.exporters));
    std::ranges::copy(offer.charsets, std::back_inserter(m_offer.charsets));
    std::ranges::move(offer.samples, std::back_inserter(m_offer.samples));
    return skipped;
}

std::vector<const Format *> Registry::formats() const
{
    std::vector<const Format *> all;
    all.reserve(m_offer.formats.size());
    for (const auto &format : m_offer.formats)
        all.push_back(format.get());
    return all;
}

std::vector<const Exporter *> Registry::exporters() const
{
    std::vector<const Exporter *> distinct;
    for (const auto &exporter : m_offer.exporters) {
        if (std::ranges::find(distinct, exporter->id(), &Exporter::id) == distinct.end())
            distinct.push_back(exporter.get());
    }
    return distinct;
}

const FormatInfo &Registry::infoOf(const Format &format) const
{
    const auto found = std::ranges::find(m_offer.formats, &format, &std::unique_ptr<const Format>::get);
    return m_infos.at(static_cast<std::size_t>(found - m_offer.formats.begin()));
}

const Format *Registry::format(const QString &id) const
{
    const auto found = std::ranges::find(m_infos, id, &FormatInfo::id);
    return found == m_infos.end() ? nullptr
                                  : m_offer.formats[static_cast<std::size_t>(found - m_infos.begin())].get();
}

std::vector<const Format *> Registry::formatsNamedLike(const QString &fileName) const
{
    std::vector<const Format *> named;
    for (std::size_t i = 0; i < m_infos.size(); ++i) {
        if (isNamedLike(i, fileName))
            named.push_back(m_offer.formats[i].get());
    }
    return named;
}

const Format *Registry::identify(const Source &source) const
{
    const Format *best = nullptr;
    std::pair bestScore{Confidence::Possible, false};
    for (std::size_t i = 0; i < m_infos.size(); ++i) {
        const Confidence confidence = m_offer.formats[i]->probe(source);
        if (confidence == Confidence::No)
            continue;
        if (const std::pair score{confidence, isNamedLike(i, source.name)}; score > bestScore) {
            best = m_offer.formats[i].get();
            bestScore = score;
        }
    }
    return best;
}

Result<Opened> Registry::open(const Source &source, Progress &progress) const
{
    const Format *found = identify(source);
    if (!found)
        return fail(ErrorKind::Unsupported, explain(source));
    SB_ASSIGN(ContainerPtr container, found->open(source, progress));
    return Opened{found, std::move(container)};
}

std::vector<const Viewer *> Registry::viewersFor(const Subject &subject) const
{
    std::multimap<Confidence, const Viewer *, std::greater<>> ranked;
    for (const auto &viewer : m_offer.viewers) {
        if (const Confidence confidence = viewer->probe(subject); confidence != Confidence::No)
            ranked.emplace(confidence, viewer.get());
    }
    std::vector<const Viewer *> viewers;
    viewers.reserve(ranked.size());
    for (const auto &[confidence, viewer] : ranked)
        viewers.push_back(viewer);
    return viewers;
}

File Registry::exported(const QString &exporterId, const File &file) const
{
    for (const auto &exporter : m_offer.exporters) {
        if (exporter->id() != exporterId)
            continue;
        if (auto converted = exporter->convert(file))
            return std::move(*converted);
    }
    return file;
}

bool Registry::isNamedLike(std::size_t format, const QString &fileName) const
{
    return std::ranges::any_of(m_infos[format].extensions,
                               [&](const QString &extension) { return hasExtension(fileName, extension); });
}

QString Registry::explain(const Source &source) const
{
    if (source.data.size() == 0)
        return CoreText::tr("The file is empty.");
    for (const auto &format : m_offer.formats) {
        if (auto sentence = format->explain(source))
            return *sentence;
    }
    return fill(CoreText::tr("This is no image or archive that Shoebox knows: it has %n byte(s) and starts "
                             "with %1.",
                             nullptr, plural(source.data.size())),
                QString::fromLatin1(source.data.head(8).toHex(' ').toUpper()));
}

} // namespace shoebox
