#include "formats/commodore/admission.h"
#include "formats/commodore/geos_file.h"
#include "formats/commodore/host_name.h"
#include "formats/commodore/pc64.h"
#include "formats/commodore/petscii.h"
#include "formats/core/pixel_font.h"
#include "tests/formats/commodore/archive/editing.h"

#include <QTemporaryDir>

using namespace shoebox;
using namespace shoebox::commodore;
using namespace shoebox::test;
using namespace shoebox::test::editing;

class CbmFilesTest : public QObject {
    Q_OBJECT

    static GeosFile font()
    {
        GeosFile file{.name = "Roma",
                      .structure = GeosStructure::Vlir,
                      .geosType = 8,
                      .date = "\x58\x07\x04\x0C\x1E",
                      .info = QByteArray("\x03\x15\xBF").leftJustified(254, '\0'),
                      .records = std::vector<GeosRecord>(127)};
        file.info.replace(0x42, 3, "\x83\x08\x01");
        file.records[0] = {GeosRecord::State::Empty};
        file.records[1] = {GeosRecord::State::Used, randomBytes(254)};
        file.records[2] = {GeosRecord::State::Used, randomBytes(300)};
        file.records[3] = {GeosRecord::State::Used, randomBytes(5)};
        return file;
    }

    static ContainerPtr blank(const QString &format, const QString &name)
    {
        return must(registry().format(format)->create(name, {}));
    }

private slots:
    void everyCharacterTypesBack()
    {
        for (const Charset *set : {&petsciiUpper(), &petsciiLower()}) {
            for (int number = 0; number < 256; ++number) {
                const auto byte = static_cast<quint8>(number);
                QCOMPARE(set->character(byte).has_value(), (number & 0x7F) >= 0x20);
                const bool twin = (number & 0x60) == 0x60;
                const int canonical = number == 0xFF ? 0xDE : (number < 0x80 ? number + 0x60 : number - 0x40);
                const QByteArray bytes(1, static_cast<char>(number));
                QCOMPARE(set->encode(set->decode(bytes)),
                         twin ? QByteArray(1, static_cast<char>(canonical)) : bytes);
            }
        }
        QCOMPARE(petsciiUpper().encode(u"Hello £"), QByteArray("HELLO \\"));
        QCOMPARE(petsciiLower().decode("\xC8I"), "Hi");
        QCOMPARE(petsciiUpper().decode("%41\x93"), "%2541%93");
        QCOMPARE(screenCodesUpper().decode("\x08\x89\x53"), "HI♥");
        QCOMPARE(&petsciiUpper().lowerCaseSet(), &petsciiLower());
    }

    void glyphsComeFromTheRom()
    {
        const auto reversedSpace = characterRom().empty()
                                       ? std::nullopt
                                       : std::optional(Glyph{255, 255, 255, 255, 255, 255, 255, 255});
        QVERIFY(screenCodesUpper().glyph(0xA0) == reversedSpace);
        QVERIFY(petsciiUpper().glyph('A') == petsciiLower().glyph(0xC1));
    }

    void hostNamesRestoreAnyName()
    {
        QByteArrayList all{"", "CON", "AUX.X", "A.PRG", "A~2", "%41", " A ", "..", "%"};
        for (int byte = 0; byte < 256; ++byte)
            all << QByteArray(1, static_cast<char>(byte))
                << "A" + QByteArray(1, static_cast<char>(byte)) + "B" << randomBytes(16, byte);
        for (const QByteArray &name : all) {
            for (const CbmType type : allCbmTypes) {
                const CbmFile file{.name = name, .type = type, .recordSize = type == CbmType::Rel ? 0xAB : 0};
                const QString host = hostNameOf(file);
                QVERIFY2(fromHostName(host) == file && fromHostName(host.toUpper()) == file,
                         qPrintable(host));
                QVERIFY(std::ranges::all_of(host, [](QChar c) {
                    return c >= u' ' && c <= u'z' && !QStringView(u"/\\:*?\"<>|").contains(c);
                }));
            }
        }
        QCOMPARE(hostNameOf({"CON"}), "%43on.prg");
        QCOMPARE(hostNameOf({".A/\xC2 1", CbmType::Seq}), "%2Ea%2F%C2 1.seq");
    }

    void hostFilesGetTypeableNames_data()
    {
        QTest::addColumn<QString>("host");
        QTest::addColumn<QString>("expected");
        for (const auto &[host, expected] :
             std::map<QString, QString>{{"HELLO.PRG", "HELLO PRG"},
                                        {"hello.c64", "HELLO PRG"},
                                        {"hello~2.usr", "HELLO USR"},
                                        {"hello", "HELLO PRG"},
                                        {"Notes.txt", "NOTES.TXT SEQ"},
                                        {"side-a.d64", "SIDE-A.D64 PRG"},
                                        {"Größe_é.prg", "GROSSE-E PRG"},
                                        {"$a,b:c*?.seq", "-A.B-C+ SEQ"},
                                        {"fake.cvt", "FAKE.CVT PRG"},
                                        {"labels.lab", "LABELS.LAB PRG"},
                                        {"split.l00", "SPLIT.L00 PRG"},
                                        {"font.lff", "FONT.LFF PRG"},
                                        {"ragged.l03", "RAGGED REL"},
                                        {"ragged.lfe", "RAGGED REL"},
                                        {"a very long file name.prg", "A VERY LONG FILE PRG"}})
            QTest::newRow(qPrintable(host)) << host << expected;
    }

    void hostFilesGetTypeableNames()
    {
        QFETCH(QString, host);
        const Admitted result = must(admit({{host, QByteArray("data")}}));
        QTEST(QString(result.file.shownName().text() + u' ' + typeName(result.file.type)), "expected");
        QCOMPARE(result.losses.size(), host.contains("long") ? 1 : 0);
    }

    void wholeRecordsComeBackAsRel()
    {
        for (int size = 1; size <= 254; ++size) {
            const CbmFile file{
                .name = "R", .type = CbmType::Rel, .recordSize = size, .data = randomBytes(7 * size)};
            QVERIFY(must(admit({{hostNameOf(file), file.data}})).file == file);
        }
        const Admitted asked = must(admit({.file = {"ragged.lab", QByteArray("data")}, .type = "REL"}));
        QCOMPARE(asked.file.name, "RAGGED");
        QCOMPARE(asked.file.recordSize, 0xAB);
    }

    void requestsAreHonouredOrRefused()
    {
        const File file{"sixteen letters!.prg", QByteArray("data")};
        QCOMPARE(must(admit({.file = file, .name = "a%C1"})).file.name, "A\xC1");
        QCOMPARE(must(admit({.file = file, .copy = 12})).file.name, "SIXTEEN LETTE-12");
        QCOMPARE(must(admit({.file = file, .type = "rel", .recordSize = 4})).file.recordSize, 4);
        VERIFY_CONTAINS(errorOf(admit({.file = file, .name = "seventeen letters"})), "at most 16");
        VERIFY_CONTAINS(errorOf(admit({.file = file, .name = "{x}"})), "lacks");
        VERIFY_CONTAINS(errorOf(admit({.file = file, .type = "REL"})), "record size");
        VERIFY_CONTAINS(errorOf(admit({.file = file, .type = "REL", .recordSize = 255})), "1 to 254");
        VERIFY_CONTAINS(errorOf(admit({.file = file, .type = "BAS"})), "PRG, SEQ");
    }

    void attributesTravelAndLossesAreNamed()
    {
        const CbmFile file{
            .name = "\x01", .type = CbmType::Usr, .locked = true, .closed = false, .data = "x"};
        QVERIFY(must(admit({toFile(file)})).file == file);
        const Admitted plain =
            must(admit({toFile(file)}, {.types = {CbmType::Prg, CbmType::Seq}, .flags = false}));
        QCOMPARE(plain.losses, (QStringList{"The type USR becomes SEQ.", "The file is no longer locked.",
                                            "The file is no longer marked as unclosed."}));
    }

    void onlyCvtHostFilesAreGeos()
    {
        const QByteArray cvt = must(buildCvt(font()));
        QVERIFY(must(parseCvt(cvt)) == font());
        const CbmFile geos = must(admit({{"x.CVT", cvt}})).file;
        QVERIFY(geos.geos);
        QCOMPARE(hostNameOf(geos), "Roma.cvt");
        QCOMPARE(must(parseCvt(must(admit({.file = {"x.cvt", cvt}, .name = "Neu"})).file.data)).name, "Neu");
        QVERIFY(!must(admit({{hostNameOf({"X.CVT"}), cvt}})).file.geos);
        VERIFY_CONTAINS(must(admit({{"x.cvt", cvt.chopped(1)}})).losses.join(' '), "record 3");
    }

    void cbmconvertAgreesOnCvt()
    {
        const QTemporaryDir folder;
        writeFile(folder.filePath("in.cvt"), must(buildCvt(font())));
        QCOMPARE(runTool("cbmconvert", {"-D4", "d.d64", "-n", "in.cvt"}, folder.path()).status, 0);
        QVERIFY(QFile::remove(folder.filePath("in.cvt")));
        QCOMPARE(runTool("cbmconvert", {"-N", "-d", "d.d64"}, folder.path()).status, 0);
        QStringList made = QDir(folder.path()).entryList(QDir::Files);
        made.removeAll("d.d64");
        const GeosFile back = must(parseCvt(readFile(folder.filePath(made.value(0)))));
        QVERIFY(back.records == font().records);
        QCOMPARE(back.info, font().info);
    }

    void cvtIsEditedInPlace()
    {
        const QByteArray cvt = must(buildCvt(font()));
        VERIFY_CONTAINS(errorOf(add(create("cvt"), "a.prg", "ab")), "Only a GEOS file");
        const ContainerPtr file = must(add(open(saved(create("cvt"))), "x.cvt", cvt));
        QCOMPARE(saved(file), cvt);
        QCOMPARE(shownValue(file->entryProperties({}), "geos_date"), "1988-07-04 12:30");
        QCOMPARE(saved(must(file->rename({}, "Rome"))), QByteArray(cvt).replace("Roma", "Rome"));
        QCOMPARE(saved(must(withSetting(file, 0, "locked", "yes"))), '\xC3' + cvt.mid(1));
        VERIFY_CONTAINS(findingsOf(open(cvt.left(800))), "record 1");
        verifySurvivesDamage(cvt, "x.cvt", 800);
    }

    void prgHoldsOneProgram()
    {
        const ContainerPtr file = must(add(blank("prg", "out.prg"), "intro.prg", "\x01\x08x"));
        QCOMPARE(names(file), QStringList{"OUT"});
        QCOMPARE(saved(must(withSetting(file, 0, "load_address", "$C0FE"))), "\xFE\xC0x");
        QCOMPARE(add(file, "b.prg", "bb").error().kind, ErrorKind::NoRoom);
        VERIFY_CONTAINS(errorOf(file->rename({}, "x")), "host file");
        QCOMPARE(names(open("\x01\x08x", "Demo.C64")), QStringList{"DEMO"});
        QVERIFY(!tryOpen("\x01\x08x", "demo"));
    }

    void p00TakesItsTypeFromTheExtension()
    {
        const Arrival text{{"text.seq", QByteArray("hi")}};
        QVERIFY(must(blank("p00", "x.S00")->fit(text, {})).losses.isEmpty());
        VERIFY_CONTAINS(must(blank("p00", "x.p00")->fit(text, {})).losses.join(' '), ".s00");
        VERIFY_CONTAINS(errorOf(add(blank("p00", "x.p00"), "r.l02", "ab")), ".r00");

        const QByteArray bytes = saved(must(add(blank("p00", "x.r00"), "r.l02", "ab")));
        QCOMPARE(bytes, QByteArray("C64File\0R", 9).leftJustified(25, '\0') + "\x02" + "ab");
        QCOMPARE(open(bytes, "nameless")->listing()[{}].recordSize, 2);
        QCOMPARE(saved(must(open(bytes, "x.r00")->rename({}, "q"))), QByteArray(bytes).replace('R', 'Q'));
        VERIFY_CONTAINS(errorOf(open(bytes, "x.r00")->parts("y.p00")), "needs .r00");
        QVERIFY(must(open(bytes, "x.r00")->parts("y.R01")).empty());
        verifySurvivesDamage(bytes, "x.r00", 30);
    }

    void cbmconvertAgreesOnP00()
    {
        const CbmFile file{.name = "TEMPLATE.ASM", .type = CbmType::Usr, .data = randomBytes(300)};
        const File wrapped = registry().exported("p00", toFile(file));
        QCOMPARE(wrapped.hostName, "templtsm.u00");
        QVERIFY(must(admit({wrapped})).file == file);

        const QTemporaryDir folder;
        writeFile(folder.filePath(wrapped.hostName), must(wrapped.data.readAll()));
        QCOMPARE(runTool("cbmconvert", {"-N", "-p", wrapped.hostName}, folder.path()).status, 0);
        QCOMPARE(readFile(QDir(folder.path()).entryInfoList({"template.asm*.usr"}).value(0).filePath()),
                 file.data);
    }

    void textIsExported()
    {
        const auto exported = [](CbmType type, const QByteArray &data) {
            const File file = registry().exported("text", toFile({.name = "A", .type = type, .data = data}));
            return QString(file.hostName + u':' + QString::fromUtf8(must(file.data.readAll())));
        };
        QCOMPARE(exported(CbmType::Seq, "\x93\xC8I \\5\r\nX\r"), "a.txt:Hi £5\nx\n");
        QCOMPARE(exported(CbmType::Usr, "Plain text\n"), "a.txt:Plain text\n");
        QCOMPARE(exported(CbmType::Seq, "SCORE 5"), "a.txt:SCORE 5");
        QCOMPARE(exported(CbmType::Seq, "\x8E\xD3"), "a.txt:♥");
        QCOMPARE(exported(CbmType::Prg, "AB"), "a.prg:AB");
    }
};

QTEST_GUILESS_MAIN(CbmFilesTest)
#include "cbm_files_test.moc"
