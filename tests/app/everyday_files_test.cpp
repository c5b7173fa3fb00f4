// Files as people really have them open like clean ones: one of each format, and every sample.

#include "tests/app/specimens.h"
#include "tests/formats/commodore/disk/disk_support.h"
#include "tests/fuzz/target.h"

#include <QCryptographicHash>

using namespace shoebox;
using namespace shoebox::test;

namespace {

Specimen stored(Specimen specimen, const ContainerPtr &container)
{
    const QString name = specimen.files.front().name;
    specimen.files = must(container->parts(name));
    if (specimen.files.empty())
        specimen.files.push_back({name, saved(container)});
    return specimen;
}

/// With two files, or as many as it takes. What cannot be created comes from the seeds of the fuzzer.
Specimen madeSpecimen(const Format &format)
{
    const FormatInfo info = format.info();
    Specimen specimen{info.id, {{"test." + info.extensions.first()}}};
    if (info.canCreate) {
        ContainerPtr container = create(info.id);
        for (const quint32 seed : {1U, 2U}) {
            const QString name = QString::number(seed) + ".prg";
            container = add(container, name, "\x01\x08" + randomBytes(8190, seed)).value_or(container);
        }
        if (container->listing().entries.empty())
            container = must(add(container, "geos.cvt", disks::vlirFile()));
        return stored(specimen, container);
    }
    for (const fuzz::Target &target : fuzz::targets()) {
        for (const QByteArray &seed : target.formats.contains(info.id) ? target.seeds() : QByteArrayList()) {
            specimen.files.front().data = seed;
            if (const auto opened = specimen.open();
                opened && opened->format == &format && !showsDamage(opened->container->listing().findings))
                return specimen;
        }
    }
    abortWith({.message = "no seed is a sound file of the format " + info.id});
}

Specimen withNames(Specimen specimen, const std::function<QString(const QString &)> &change)
{
    for (Part &file : specimen.files)
        file.name = change(file.name);
    return specimen;
}

Specimen padded(Specimen specimen, qint64 packet, char filler)
{
    for (Part &file : specimen.files) {
        const qint64 missing = (packet - file.data.size() % packet) % packet;
        file.data = must(file.data.readAll()) + QByteArray(missing, filler);
    }
    return specimen;
}

enum class Depth { Listing, Contents };

/// What must not depend on the file's name or on padding, a line for each entry.
QStringList summary(const Specimen &specimen, Depth depth)
{
    const auto opened = specimen.open();
    if (!opened)
        return {opened.error().message};
    const Container &container = *opened->container;
    const Listing &listing = container.listing();
    QStringList lines{opened->format->info().id};
    for (const Finding &finding : listing.findings) {
        if (finding.severity != Severity::Note)
            lines += finding.message;
    }
    // Unpacking a solid block once for each entry would take long, and it has its checksums.
    const bool reads = depth == Depth::Contents && !container.capabilities().testFlag(Capability::Solid);
    // The one entry of a wrapper may be named after the file.
    const bool hasNames = !container.capabilities().testFlag(Capability::Wrapper) &&
                          opened->format->info().medium != Medium::SingleFile;
    for (std::size_t i = 0; i < listing.entries.size(); ++i) {
        const Entry &entry = listing.entries[i];
        lines += (hasNames ? entry.name.text() : QString()) + ' ' + QString::number(entry.size);
        if (reads && entry.kind != EntryKind::Folder) {
            const QByteArray data = content(opened->container, static_cast<int>(i));
            lines.last() += ' ' + QCryptographicHash::hash(data, QCryptographicHash::Md5).toHex();
        }
    }
    return lines;
}

/// The entry that has no length but the end of the file: with a byte less, it is shorter and no more damaged.
std::optional<int> openEndedEntry(const Specimen &specimen)
{
    Specimen shorter = specimen;
    Blob &data = shorter.files.front().data;
    data = data.mid(0, data.size() - 1);
    const auto cut = shorter.open();
    const ContainerPtr whole = must(specimen.open()).container;
    const std::vector<Entry> &before = whole->listing().entries;
    if (specimen.format == "cvt")
        return 0; // It is the file itself. What follows its records is dropped on the way to a disk.
    if (!cut || cut->container->listing().findings.size() != whole->listing().findings.size())
        return std::nullopt;
    const std::vector<Entry> &after = cut->container->listing().entries;
    for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
        if (after[i].size == before[i].size - 1)
            return static_cast<int>(i);
    }
    return std::nullopt;
}

/// After a file is added, or else the first entry renamed. Nothing if both are refused.
std::optional<Specimen> edited(const Specimen &specimen)
{
    const ContainerPtr container = must(specimen.open()).container;
    Edited changed = add(container, "new.prg", "\x01\x08" + randomBytes(300));
    if (!changed && !container->listing().entries.empty())
        changed = container->rename(EntryId{}, "OTHER");
    return changed ? std::optional(stored(specimen, *changed)) : std::nullopt;
}

} // namespace

class EverydayFilesTest : public QObject {
    Q_OBJECT

    std::map<QString, Specimen> m_specimens;

    void addRows() const
    {
        QTest::addColumn<QString>("key");
        for (const auto &[key, specimen] : m_specimens)
            QTest::newRow(qPrintable(key)) << key;
    }

private slots:
    void initTestCase()
    {
        m_specimens = sampleSpecimens();
        for (const Format *format : registry().formats())
            m_specimens.emplace(format->info().id, madeSpecimen(*format));
    }

    void samplesTakePart()
    {
        NEED_SAMPLES();
        QVERIFY(m_specimens.size() > registry().formats().size());
    }

    void extensionDoesNotMatter_data() { addRows(); }
    void extensionDoesNotMatter()
    {
        QFETCH(QString, key);
        const Specimen &clean = m_specimens.at(key);
        const QStringList expected = summary(clean, Depth::Listing);
        QCOMPARE(expected.first(), clean.format);
        QCOMPARE(
            summary(withNames(clean, [](const QString &name) { return name.toUpper(); }), Depth::Listing),
            expected);
        // Any bytes are a program, so only its extension tells.
        if (clean.format == "prg")
            return;
        for (const char *extension : {"", ".txt", ".d64", ".zip", ".arc", ".prg"}) {
            const auto change = [&](const QString &name) { return name.section('.', 0, 0) + extension; };
            QCOMPARE(summary(withNames(clean, change), Depth::Listing), expected);
        }
    }

    void transferPaddingDoesNotMatter_data() { addRows(); }
    void transferPaddingDoesNotMatter()
    {
        QFETCH(QString, key);
        const Specimen &clean = m_specimens.at(key);
        // There padding cannot be told from data, so it is kept as that.
        if (const auto last = openEndedEntry(clean)) {
            const QByteArray data = content(must(clean.open()).container, *last);
            QVERIFY(content(must(padded(clean, 1024, '\x1A').open()).container, *last).startsWith(data));
            return;
        }
        const QStringList expected = summary(clean, Depth::Contents);
        for (const auto &[packet, filler] :
             {std::pair{128, '\x1A'}, std::pair{128, '\0'}, std::pair{1024, '\x1A'}, std::pair{1024, '\0'}}) {
            const Specimen received = padded(clean, packet, filler);
            if (received.files.front().data.size() != clean.files.front().data.size())
                QCOMPARE(summary(received, Depth::Contents), expected);
        }
        const auto cleanEdited = edited(clean);
        for (const char filler : {'\x1A', '\0'}) {
            const auto receivedEdited = edited(padded(clean, 1024, filler));
            QCOMPARE(receivedEdited.has_value(), cleanEdited.has_value());
            if (receivedEdited && cleanEdited)
                QCOMPARE(summary(*receivedEdited, Depth::Contents), summary(*cleanEdited, Depth::Contents));
        }
    }

    void anyPathOpensInTheCLocale()
    {
        const QTemporaryDir root;
        const QString folder = root.filePath("Größe 日本");
        QStringList arguments{"LANG=C", "LC_ALL=C", cliProgram(), "list", "--json"};
        std::vector<std::pair<QString, QString>> expected;
        for (const auto &[key, specimen] : m_specimens) {
            if (specimen.password)
                continue;
            const auto change = [](QString name) { return name.insert(2, "é€"); };
            arguments += withNames(specimen, change).writeTo(folder + '/' + key);
            expected.emplace_back(arguments.last(), specimen.format);
        }
        const ToolRun run = runTool("env", arguments);
        QVERIFY2(run.status == 0 || run.status == 1, run.errors);
        const QByteArrayList lines = run.output.trimmed().split('\n');
        QCOMPARE(lines.size(), std::ssize(expected));
        for (qsizetype i = 0; const auto &[path, format] : expected) {
            const QJsonObject listing = QJsonDocument::fromJson(lines[i++]).object();
            QCOMPARE(listing["path"].toString(), path);
            QCOMPARE(listing["format"].toString(), format);
        }

        const QString disk = folder + "/bücher.d64";
        writeFile(folder + "/ä.prg", "\x01\x08x");
        for (const QStringList &command :
             {QStringList{"new", disk}, QStringList{"add", disk, folder + "/ä.prg"},
              QStringList{"extract", disk, "-o", folder + "/ö"}}) {
            const ToolRun step = runTool("env", arguments.first(3) + command);
            QVERIFY2(step.status == 0, step.errors);
        }
        QCOMPARE(QDir(folder + "/ö").entryList(QDir::Files).size(), 1);
    }
};

QTEST_GUILESS_MAIN(EverydayFilesTest)
#include "everyday_files_test.moc"
