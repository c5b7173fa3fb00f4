// The MIME types, in a real database, as Qt's and GLib's file managers read it.

#include "tests/support/support.h"

#include <QDir>
#include <QDirIterator>
#include <QMimeDatabase>

using namespace shoebox;
using namespace shoebox::test;

namespace {

struct Kind {
    QString type;
    /// Whether the content alone tells.
    bool hasMagic = true;
};

const std::map<QString, Kind> ownKinds{
    {"d64", {"application/x-d64", false}},
    {"d71", {"application/x-d71", false}},
    {"d81", {"application/x-d81", false}},
    {"d80", {"application/x-d80", false}},
    {"d82", {"application/x-d82", false}},
    {"x64", {"application/x-x64"}},
    {"g64", {"application/x-g64"}},
    {"zipcode", {"application/x-cbm-zipcode"}},
    {"tap", {"application/x-cbm-tap"}},
    {"t64", {"application/x-t64"}},
    {"lynx", {"application/x-cbm-lynx"}},
    {"cpk", {"application/x-cbm-cpk"}},
    {"prg", {"application/x-cbm-prg"}},
    {"p00", {"application/x-cbm-p00"}},
    {"cvt", {"application/x-cbm-cvt"}},
    {"crt", {"application/x-cbm-crt"}},
    {"snapshot", {"application/x-cbm-snapshot"}},
    {"sidlog", {"application/x-cbm-sidlog"}},
    {"dsk", {"application/x-cpc-dsk"}},
    {"edsk", {"application/x-cpc-edsk"}},
    {"xexor", {"application/x-cpc-xexor"}},
    {"cdt", {"application/x-cpc-cdt"}},
    {"freearc", {"application/x-freearc"}},
};

/// These have types in shared-mime-info, and programs of their own on every desktop.
const std::map<QString, Kind> generalKinds{
    {"zip", {"application/zip"}},   {"gzip", {"application/gzip"}}, {"bzip2", {"application/x-bzip2"}},
    {"xz", {"application/x-xz"}},   {"tar", {"application/x-tar"}}, {"7z", {"application/x-7z-compressed"}},
    {"lha", {"application/x-lha"}},
};

/// A file of a format: what Shoebox writes, or else a header.
QByteArray specimenOf(const QString &id)
{
    const QByteArray rest(300, '\0');
    const std::map<QString, QByteArray> headers{
        {"snapshot", "CBM\x64" + rest},
        {"sidlog", "Commodore64 Audio File\n" + rest},
        {"lha", QByteArray::fromHex("174b2d6c68302d000000000000000000000000200001610000") + rest},
        {"cvt", QByteArray(30, '\x83') + "PRG formatted GEOS file V1.0" + rest},
    };
    if (const auto header = headers.find(id); header != headers.end())
        return header->second;

    // 10 PRINT
    const QByteArray program = QByteArray::fromHex("010807080a0099000000");
    ContainerPtr container = create(id);
    if (container->capabilities().testFlag(Capability::Add))
        container = add(container, "hello.prg", program).value_or(container);
    else if (id == u"prg")
        return program;
    const std::vector<Part> parts = must(container->parts("a"));
    return parts.empty() ? saved(container) : must(parts.front().data.readAll());
}

/// Old Xexor archives have no signature, and FreeArc's may come after a program or be lost.
bool startsUnsigned(const QString &id, const QByteArray &bytes)
{
    return (id == u"xexor" && !bytes.left(130).contains("XA")) ||
           (id == u"freearc" && !bytes.startsWith("ArC"));
}

} // namespace

class MimeTest : public QObject {
    Q_OBJECT

    QTemporaryDir data;
    QTemporaryDir files;
    QStringList opened;

    /// What Qt and GLib take a file for, by the name that the database prefers.
    static QStringList typesOf(const QString &path)
    {
        const QString info = runTool("gio", {"info", "-a", "standard::content-type", path}).output;
        return {QMimeDatabase().mimeTypeForFile(path).name(), info.section("content-type: ", 1).trimmed()};
    }

    QStringList typesOf(const QString &name, const QByteArray &bytes) const
    {
        writeFile(files.filePath(name), bytes);
        return typesOf(files.filePath(name));
    }

    static QStringList twice(const QString &type)
    {
        const QString name = QMimeDatabase().mimeTypeForName(type).name();
        return {name, name};
    }

private slots:
    void initTestCase()
    {
        // One database with the system's types, as a package makes it.
        QDir().mkpath(data.filePath("mime/packages"));
        for (const QString &file : {sourcePath("installer/desktop/shoebox.xml"),
                                    QString("/usr/share/mime/packages/freedesktop.org.xml")})
            QVERIFY(QFile::copy(file, data.filePath("mime/packages/" + QFileInfo(file).fileName())));
        qputenv("XDG_DATA_HOME", files.filePath("none").toUtf8());
        qputenv("XDG_DATA_DIRS", data.path().toUtf8());
        qputenv("PKGSYSTEM_ENABLE_FSYNC", "0");
        const ToolRun update = runTool("update-mime-database", {data.filePath("mime")});
        QCOMPARE(update.status, 0);
        QCOMPARE(update.errors, "");

        const QString entry = readFile(sourcePath("installer/desktop/shoebox.desktop"));
        opened = entry.section("\nMimeType=", 1).section('\n', 0, 0).split(';', Qt::SkipEmptyParts);
    }

    void everyFormatIsRecognised_data()
    {
        QTest::addColumn<QString>("id");
        for (const Format *format : registry().formats())
            QTest::newRow(qPrintable(format->info().id)) << format->info().id;
    }

    void everyFormatIsRecognised()
    {
        QFETCH(const QString, id);
        const bool own = ownKinds.contains(id);
        QVERIFY2(own || generalKinds.contains(id), "This format needs a type in installer/desktop.");
        const Kind &kind = (own ? ownKinds : generalKinds).at(id);
        const QByteArray bytes = specimenOf(id);
        const QString name = "a." + registry().format(id)->info().extensions.first();
        QCOMPARE(registry().identify({name, bytes}), registry().format(id));

        QCOMPARE(typesOf(name, bytes), twice(kind.type));
        QCOMPARE(typesOf(name.toUpper(), bytes), twice(kind.type));
        if (kind.hasMagic)
            QCOMPARE(typesOf("nameless", bytes), twice(kind.type));
        QCOMPARE(opened.contains(kind.type), own);
    }

    void theEntryNamesOnlyKnownTypes()
    {
        for (const QString &type : std::as_const(opened))
            QCOMPARE(QMimeDatabase().mimeTypeForName(type).name(), type);
    }

    void aPackedDiskIsOpened()
    {
        QCOMPARE(typesOf("a.d64.gz", specimenOf("gzip")), twice("application/x-gzd64"));
        QVERIFY(opened.contains("application/x-gzd64"));
    }

    void otherFilesAreLeftAlone_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto row = [](const char *name, const QByteArray &start) {
            QTest::newRow(name) << start + randomBytes(500);
        };
        QTest::newRow("pem.crt") << QByteArray("-----BEGIN CERTIFICATE-----\nAAAA\n");
        QTest::newRow("dbase.prg") << QByteArray("USE customers\n");
        QTest::newRow("results.tap") << QByteArray("1..1\nok 1\n");
        QTest::newRow("notes") << QByteArray("XA is an assembler.\n");
        row("der.crt", "\x30\x82\x03\x10");
        row("atari.prg", "\x60\x1A");
        row("spectrum.tap", "\x13");
        row("spectrum.tzx", "ZXTape!\x1A");
        row("sea.arc", "\x1A\x08");
        row("atari.lnx", "LYNX");
        row("nintendo.z64", "\x80\x37\x12\x40");
        row("package.snap", "hsqs");
        for (const char *name : {"apple.dsk", "corel.cdt", "photo.raw", "game.cpk", "part.r00", "setup.x64"})
            row(name, {});
    }

    void otherFilesAreLeftAlone()
    {
        QFETCH(const QByteArray, bytes);
        for (const QString &type : typesOf(QTest::currentDataTag(), bytes))
            QVERIFY2(!type.isEmpty() && !opened.contains(type), qPrintable(type));
    }

    void samplesAreRecognised()
    {
        NEED_SAMPLES();
        QStringList wrong;
        int tried = 0;
        for (QDirIterator walk(samplePath(), QDir::Files, QDirIterator::Subdirectories); walk.hasNext();) {
            const QFileInfo file = walk.nextFileInfo();
            const QByteArray bytes = readFile(file.filePath());
            const Format *format = registry().identify({file.fileName(), bytes});
            const auto kind = format ? ownKinds.find(format->info().id) : ownKinds.end();
            if (kind == ownKinds.end() || startsUnsigned(kind->first, bytes))
                continue;
            ++tried;
            if (const QStringList types = typesOf(file.filePath()); types != twice(kind->second.type))
                wrong += file.fileName() + ": " + types.join(' ');
        }
        QVERIFY(tried > 0);
        QCOMPARE(wrong.join('\n'), QString());
    }
};

QTEST_GUILESS_MAIN(MimeTest)
#include "mime_test.moc"
