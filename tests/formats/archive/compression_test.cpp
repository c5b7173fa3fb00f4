// gzip, bzip2, xz and LHA.

#include "formats/core/limits.h"
#include "tests/formats/archive/lha_builder.h"
#include "tests/formats/archive/workbench.h"

using namespace shoebox;
using namespace shoebox::test;

namespace {

void addPackerRows()
{
    QTest::addColumn<QString>("packer");
    QTest::addColumn<QString>("extension");
    QTest::newRow("gzip") << "gzip"
                          << ".gz";
    QTest::newRow("bzip2") << "bzip2"
                           << ".bz2";
    QTest::newRow("xz") << "xz"
                        << ".xz";
}

} // namespace

class CompressionTest : public QObject {
    Q_OBJECT

private slots:
    void replacesTheContent_data() { addPackerRows(); }
    void replacesTheContent()
    {
        QFETCH(QString, packer);
        QFETCH(QString, extension);
        const Workbench bench;
        bench.put("a.d64", textOf(150'000));
        bench.run(packer + " a.d64");
        const QString name = "a.d64" + extension;
        const ContainerPtr wrapper = bench.open(name);
        QVERIFY(wrapper->capabilities().testFlag(Capability::Wrapper));
        QCOMPARE(readAt(wrapper, "a.d64"), textOf(150'000));
        QCOMPARE(saved(wrapper), bench.get(name));
        bench.put(name, saved(must(wrapper->replace({}, textOf(140'000, 2)))));
        QCOMPARE(bench.run(packer + " -dc " + name), textOf(140'000, 2));
    }

    void joinsStreamsAndKeepsWhatFollows_data() { addPackerRows(); }
    void joinsStreamsAndKeepsWhatFollows()
    {
        QFETCH(QString, packer);
        const Workbench bench;
        const QByteArray twice = bench.run("printf first | " + packer + "; printf second | " + packer);
        for (const QByteArray &trailer :
             {QByteArray(), QByteArray("\x1A"), QByteArray(90, '\0'), QByteArray("junk")}) {
            const ContainerPtr wrapper = open(twice + trailer);
            QCOMPARE(wrapper->listing()[{}].size, 11);
            QCOMPARE(content(wrapper, 0), "firstsecond");
            QCOMPARE(findingsOf(wrapper).isEmpty(), trailer != "junk");
            QVERIFY(saved(must(wrapper->replace({}, QByteArray("x")))).endsWith(trailer));
        }
    }

    void unpacksOneLayerOnly_data() { addPackerRows(); }
    void unpacksOneLayerOnly()
    {
        QFETCH(QString, packer);
        const Workbench bench;
        const QByteArray outer = bench.run("echo x | " + packer + " | tee inner | " + packer);
        QCOMPARE(content(open(outer), 0), bench.get("inner"));
    }

    void createdOneTakesOneFile_data() { addPackerRows(); }
    void createdOneTakesOneFile()
    {
        QFETCH(QString, packer);
        const Workbench bench;
        const ContainerPtr blank = open(saved(create(packer)));
        QCOMPARE(names(blank), QStringList());
        const ContainerPtr filled = must(add(blank, "one", "1"));
        VERIFY_CONTAINS(errorOf(add(filled, "two", "2")), "exactly one file");
        bench.put("packed", saved(filled));
        QCOMPARE(bench.run(packer + " -dc < packed"), "1");
    }

    void neverLosesAnEmptyFile_data() { addPackerRows(); }
    void neverLosesAnEmptyFile()
    {
        QFETCH(QString, packer);
        const Workbench bench;
        const Edited emptied = open(bench.run("printf x | " + packer), "a")->replace({}, {});
        if (packer == "gzip")
            QCOMPARE(names(open(saved(must(emptied)))), QStringList{"a"});
        else
            VERIFY_CONTAINS(errorOf(emptied), "would be lost");
    }

    void joinsXzStreamsAcrossAnyPadding()
    {
        const Workbench bench;
        const QByteArray bytes =
            bench.run("(printf a | xz; head -c 10000 /dev/zero; printf b | xz) | tee a.xz");
        QCOMPARE(content(open(bytes), 0), bench.run("xz -dc a.xz"));
    }

    void reportsDamage_data() { addPackerRows(); }
    void reportsDamage()
    {
        QFETCH(QString, packer);
        const Workbench bench;
        const QByteArray data = textOf(250'000);
        bench.put("a", data);
        const QByteArray sound = bench.run(packer + " -1c a");

        const ContainerPtr cut = open(sound.chopped(5000));
        VERIFY_CONTAINS(cut->restriction(), "cut off");
        QVERIFY(content(cut, 0).size() > 100'000 && data.startsWith(content(cut, 0)));
        for (const qsizetype offset : {sound.size() / 2, sound.size() - 6, sound.size() - 2}) {
            const ContainerPtr bad = open(flipped(sound, offset));
            QVERIFY(showsDamage(bad->listing().findings));
            QVERIFY(failsAs(tryRead(bad, names(bad).value(0)), ErrorKind::Damaged));
        }
        QVERIFY(survivesDamage(bench.run("head -c 900 a | " + packer + " -1"), "a"));
    }

    void bombStaysOutOfMemoryAndCanBeCancelled()
    {
        const Workbench bench;
        const QByteArray bomb = bench.run("head -c 1048576 /dev/zero | gzip").repeated(20);
        const ContainerPtr wrapper = open(bomb, "a.gz");
        QCOMPARE(wrapper->listing()[{}].size, 20 * limits::MiB);
        QVERIFY(!must(contentAt(wrapper, "a")).isInMemory());
        Progress progress;
        progress.cancel();
        QVERIFY(failsAs(registry().open({"a.gz", bomb.repeated(1000)}, progress), ErrorKind::Cancelled));
    }

    void gzipKeepsNameAndTime()
    {
        const Workbench bench;
        bench.run(
            "echo x > inner.d64; touch -d @600000000 inner.d64; gzip -c inner.d64 > outer.gz; rm inner.d64");
        const ContainerPtr wrapper = bench.open("outer.gz");
        bench.put("outer.gz", saved(must(wrapper->replace({}, QByteArray("y")))));
        QCOMPARE(bench.run("gzip -dN outer.gz; stat -c %Y inner.d64"), "600000000\n");
        bench.put("outer.gz", saved(must(wrapper->rename({}, "other"))));
        QCOMPARE(bench.run("gzip -dN outer.gz; cat other"), "x\n");
        QCOMPARE(names(open(saved(wrapper).replace("inner", "../.."))), QStringList{"...d64"});
    }

    void packedTarIsATar()
    {
        const Workbench bench;
        const ContainerPtr blank = must(registry().format("gzip")->create("a.tgz", {}));
        const ContainerPtr tar = must(add(open(readAt(blank, "a.tar"), "a.tar"), "one", "1"));
        bench.put("a.tgz", saved(must(blank->replace({}, saved(tar)))));
        QCOMPARE(bench.run("tar -xzOf a.tgz one"), "1");
    }

    void xzDictionariesHaveALimit()
    {
        const Workbench bench;
        QByteArray bytes = bench.run("printf x | xz -T1");
        // The block's header with another dictionary, and the checksum that gzip works out for it.
        const auto withDictionary = [&](char code) {
            bytes[16] = code;
            bench.put("header", bytes.sliced(12, 8));
            return bytes.replace(20, 4, bench.run("gzip < header").last(8).first(4));
        };
        QCOMPARE(content(open(withDictionary(32)), 0), "x");
        VERIFY_CONTAINS(errorOf(tryOpen(withDictionary(40))), "dictionary");
    }

    void readsLha()
    {
        const Workbench bench;
        const QByteArray text = textOf(600);
        const QByteArray bytes = lhaEntry("dir\\plain", "-lh0-", text, text) +
                                 lhaEntry("coded", "-lh5-", asLh5(text), text) + '\0';
        bench.put("a.lzh", bytes);
        QCOMPARE(bench.run("lhasa t a.lzh >&2; 7z x -so a.lzh"), text + text);

        const ContainerPtr lha = open(bytes + QByteArray(50, '\x1A'));
        QCOMPARE(readAt(lha, "coded"), text);
        QCOMPARE(readAt(lha, "dir/plain"), text);
        QCOMPARE(findingsOf(lha), "");
        VERIFY_CONTAINS(errorOf(add(lha, "a", "a")), "does not write");

        QVERIFY(failsAs(tryRead(open(flipped(bytes, 100)), "dir/plain"), ErrorKind::Damaged));
        VERIFY_CONTAINS(findingsOf(open(flipped(bytes, 640))), "byte 633");
        QCOMPARE(readAt(open(bytes.first(333)), "dir/plain"), text.first(300));
        VERIFY_CONTAINS(findingsOf(open(bytes.first(333))), "cut off");
        VERIFY_CONTAINS(findingsOf(open(lhaEntry("a", "-lh2-", text, text))), "-lh2-");
        QVERIFY(survivesDamage(bytes, "a.lzh"));
    }

    void inventsNoDataBehindTheEndOfPmarc()
    {
        const QByteArray bytes = lhaEntry("a", "-pm1-", "\xF8xy", QByteArray(100'000, '\0'));
        VERIFY_CONTAINS(errorOf(tryRead(open(bytes), "a")), "cannot give");
        QVERIFY(open(bytes.chopped(1))->listing()[{}].size <= 2048);
    }

    void readsCommodoreLha()
    {
        // Any bytes are a valid -lh1- stream; lhasa tells what these stand for.
        const Workbench bench;
        const QByteArray name("notes\0S", 7);
        bench.put("a.lzh", lhaEntry(name, "-lh1-", randomBytes(2000), QByteArray(1500, '\0')));
        const QByteArray data = bench.run("lhasa pq a.lzh || true");
        QCOMPARE(data.size(), 1500);

        const QByteArray bytes = lhaEntry(name, "-lh1-", randomBytes(2000), data) + '\0';
        const QByteArray extractor = QByteArray("\x01\x1C\x28\x1C\xC6\x07").leftJustified(3721, ' ');
        for (const QByteArray &file : {bytes, QByteArray(extractor + bytes)}) {
            const ContainerPtr lha = open(file);
            QCOMPARE(readAt(lha, "notes"), data);
            QCOMPARE(lha->describe({}).hostName, "notes.seq");
        }
    }
};

QTEST_GUILESS_MAIN(CompressionTest)
#include "compression_test.moc"
