#include "tests/formats/commodore/tape/tape_support.h"

using namespace shoebox;
using namespace shoebox::test;

namespace {

QByteArray pulseBytes(const ContainerPtr &tape)
{
    return saved(tape).mid(tapHeaderSize);
}

ContainerPtr tapeWith(const QString &hostName, const QByteArray &data, const QString &loader = "rom",
                      const QString &version = "1")
{
    return must(record(create("tap", {{"version", version}}), hostName, data, withLoader(loader)));
}

QString lossesOf(const File &file)
{
    const auto fit = create("tap")->fit({.file = file}, {});
    return fit ? fit->losses.join('\n') : "refused: " + fit.error().message;
}

QString entryValue(const ContainerPtr &tape, const QString &key)
{
    return must(findProperty(tape->entryProperties(EntryId{0}), key)).plainValue();
}

ContainerPtr withAllFilesOf(const ContainerPtr &source, const ContainerPtr &target)
{
    Progress progress;
    const Placement placement{.options = Options(target->addOptions())};
    std::vector<Arrival> arrivals;
    for (std::size_t i = 0; i < source->listing().entries.size(); ++i) {
        arrivals.push_back({.file = must(source->file(static_cast<EntryId>(i), progress))});
        if (const QStringList losses = must(target->fit(arrivals.back(), placement)).losses;
            !losses.isEmpty())
            abortWith({.message = losses.join('\n')});
    }
    return open(saved(must(target->add(arrivals, placement))));
}

} // namespace

class TapEditTest : public QObject {
    Q_OBJECT

private slots:
    void blankTapeIsOnlyAHeader()
    {
        QCOMPARE(saved(create("tap")), "C64-TAPE-RAW" + QByteArray::fromHex("01000000 00000000"));
        const ContainerPtr c16 = create("tap", {{"machine", "c16"}, {"video", "ntsc"}, {"version", "2"}});
        QCOMPARE(saved(c16), "C16-TAPE-RAW" + QByteArray::fromHex("02020100 00000000"));
        QCOMPARE(saved(must(c16->setProperty({"machine", QString("vic20")}))),
                 "C64-TAPE-RAW" + QByteArray::fromHex("02010100 00000000"));
        VERIFY_CONTAINS(errorOf(record(c16, "a.prg", program(1, 1), withLoader("turbo"))), "for the C64");
    }

    void filesMoveAsWholeRecordings()
    {
        const ContainerPtr a = tapeWith("a.prg", program(0x0801, 20));
        const ContainerPtr b = tapeWith("b.prg", program(0xC000, 30), "turbo");
        const ContainerPtr c = tapeWith("c.seq", "TEXT");
        ContainerPtr tape = must(record(a, "c.seq", "TEXT"));
        Placement between = withLoader("turbo");
        between.before = EntryId{1};
        tape = must(record(tape, "b.prg", program(0xC000, 30), between));
        QVERIFY(pulseBytes(tape) == pulseBytes(a) + pulseBytes(b) + pulseBytes(c));
        const ContainerPtr turned = must(tape->reorder(std::array{EntryId{2}, EntryId{0}, EntryId{1}}));
        QVERIFY(pulseBytes(turned) == pulseBytes(c) + pulseBytes(a) + pulseBytes(b));
        QVERIFY(saved(must(tape->remove(std::array{EntryId{0}, EntryId{2}}))) == saved(b));
    }

    void editsInPlaceEqualAFreshRecording_data()
    {
        QTest::addColumn<QString>("loader");
        QTest::addColumn<QString>("version");
        QTest::newRow("rom") << "rom"
                             << "1";
        QTest::newRow("rom, half waves") << "rom"
                                         << "2";
        QTest::newRow("turbo") << "turbo"
                               << "0";
        QTest::newRow("turbo, half waves") << "turbo"
                                           << "2";
    }

    void editsInPlaceEqualAFreshRecording()
    {
        QFETCH(QString, loader);
        QFETCH(QString, version);
        const auto fresh = [&](const QString &name, const QByteArray &data) {
            return saved(tapeWith(name, data, loader, version));
        };
        const ContainerPtr tape = tapeWith("old.prg", program(0x2000, 50), loader, version);
        const EntryId id{0};
        QVERIFY(saved(must(tape->rename(id, "new name"))) == fresh("new name.prg", program(0x2000, 50)));
        for (const QByteArray &data : {program(0x3000, 50, 2), program(0x2000, 70), program(0x2000, 0)})
            QVERIFY(saved(must(tape->replace(id, data))) == fresh("old.prg", data));

        ContainerPtr moved = must(tape->setEntryProperty(id, {"load_address", qint64{0x0801}}));
        QCOMPARE(entryValue(moved, "relocatable"), "no");
        moved = must(moved->setEntryProperty(id, {"relocatable", true}));
        QVERIFY(saved(moved) == fresh("old.prg", program(0x0801, 50)));
        QCOMPARE(entryValue(moved, "loader"), loader);
        VERIFY_CONTAINS(errorOf(tape->setEntryProperty(id, {"load_address", qint64{0xFFF0}})), "past $FFFF");
        VERIFY_CONTAINS(errorOf(tape->replace(id, QByteArray("x"))), "load address");
    }

    void renamingARealTapeOnlyTradesPulses()
    {
        NEED_SAMPLES();
        const QByteArray original = readFile(samplePath("cbm-tape/tap/openroms-c64-pal.tap"));
        const ContainerPtr renamed = must(open(original)->rename(EntryId{0}, "other"));
        QCOMPARE(names(renamed), QStringList{"OTHER"});
        QVERIFY(saved(must(renamed->rename(EntryId{0}, "romeo & juliet"))) == original);
    }

    void seqFilesKeepEveryByte()
    {
        ContainerPtr tape = tapeWith("s.seq", "FIRST");
        for (const QByteArray &data :
             {QByteArray(191, 'A'), QByteArray(), QByteArray(400, '\0'), QByteArray(190, 'B'),
              QByteArray("A\0B", 3), QByteArray("LONGER TEXT")}) {
            tape = must(tape->replace(EntryId{0}, data));
            QCOMPARE(filesOf(tape), QByteArrayList{data});
            QCOMPARE(std::ssize(tape->regions()), 2 + data.size() / 191);
            QCOMPARE(findingsOf(tape), "");
        }
    }

    void undecodedStretchesSurviveEveryEdit()
    {
        const Cycles first = joined({foreignPulses(500), {5000}, foreignPulses(500, 2)});
        // It ends in what looks like a leader.
        const Cycles second = joined({foreignPulses(700, 3), Cycles(200, 0x30 * 8)});
        const Cycles file = cyclesOf(saved(tapeWith("a.prg", program(0x0801, 20))));
        const ContainerPtr tape = open(tapOf(joined({first, file, second})));
        QCOMPARE(names(tape), QStringList({"undecoded-1", "A", "undecoded-2"}));
        QCOMPARE(tape->listing().entries[0].kind, EntryKind::Raw);

        const QByteArrayList stretches{tapOf(first).mid(tapHeaderSize), tapOf(second).mid(tapHeaderSize)};
        const EntryId id{1};
        for (const Edited &edited :
             {record(tape, "b.prg", program(1, 1)), record(tape, "b.prg", program(1, 1), {.before = id}),
              tape->remove(std::array{id}), tape->rename(id, "b"), tape->replace(id, program(1, 99)),
              tape->reorder(std::array{EntryId{0}, EntryId{2}, id})}) {
            const ContainerPtr after = must(edited);
            QByteArrayList found;
            for (int i = 0; i < std::ssize(after->listing().entries); ++i) {
                if (after->listing().entries[i].kind == EntryKind::Raw)
                    found += content(after, i);
            }
            QVERIFY(found == stretches);
        }
        VERIFY_CONTAINS(errorOf(tape->rename(EntryId{0}, "x")), "only be moved or removed");
        QCOMPARE(names(must(tape->remove(std::array{EntryId{0}}))), QStringList({"A", "undecoded-1"}));
    }

    void pulsesBetweenTheBlocksOfAFileOutliveIt()
    {
        Cycles pulses = cyclesOf(saved(tapeWith("a.prg", program(0x0801, 20))));
        const Cycles foreign = foreignPulses(400);
        pulses.insert(std::ranges::max_element(pulses) + 1, foreign.begin(), foreign.end());
        const ContainerPtr tape = open(tapOf(pulses));
        QCOMPARE(names(tape), QStringList({"A", "undecoded-1"}));
        QVERIFY(saved(must(tape->remove(std::array{EntryId{0}}))) == tapOf(foreign));
    }

    void headerFillerSurvivesEditsAndCopying()
    {
        const QByteArray code = randomBytes(171);
        const File boot{"boot.prg", program(0x02A7, 40), {{"cbm.tape_filler", QString(code.toHex())}}};
        ContainerPtr tape = must(create("tap")->add(std::array{Arrival{.file = boot}}, {}));
        tape = must(must(tape->rename(EntryId{0}, "other"))->replace(EntryId{0}, program(0x0300, 9)));
        tape = withAllFilesOf(tape, create("tap"));
        QCOMPARE(must(must(tape->readRegion(RegionId{0})).readAll()),
                 QByteArray::fromHex("03 0003 0903") + "OTHER           " + code);
    }

    void transferPaddingStaysBehindThePulses()
    {
        const QByteArray padding(77, '\x1A');
        const ContainerPtr plain = tapeWith("a.prg", program(0x0801, 20));
        const ContainerPtr padded = open(saved(plain) + padding);
        QCOMPARE(findingsOf(padded), "");
        QVERIFY(saved(must(record(padded, "b.seq", "B"))) ==
                saved(must(record(plain, "b.seq", "B"))) + padding);
    }

    void halfWavesKeepTheirPolarity()
    {
        const Cycles odd = joined({foreignPulses(301), {pauseValue}, foreignPulses(200, 2)});
        const ContainerPtr tape = open(tapOf(odd, 2));
        QCOMPARE(cyclesOf(saved(must(tape->remove(std::array{EntryId{0}})))).size(), 200U);
        const Cycles shifted =
            cyclesOf(saved(must(open(tapOf(joined({{288}, odd}), 2))->remove(std::array{EntryId{0}}))));
        QCOMPARE(shifted.size(), 201U);
    }

    void newFilesGoAheadOfAnEndOfTapeMark()
    {
        NEED_SAMPLES();
        const ContainerPtr marked = open(readFile(samplePath("cbm-tape/tap/made-kernal-mixed.tap")));
        const ContainerPtr added = must(record(marked, "new.prg", program(0x0801, 5)));
        QCOMPARE(names(added).last(), "NEW");
        QCOMPARE(added->regions().back().name, "End of tape");
        QCOMPARE(findingsOf(added), "");

        const ContainerPtr beyond = open(readFile(samplePath("cbm-tape/tap/fvcbm-test1.tap")));
        VERIFY_CONTAINS(findingsOf(beyond), "end-of-tape mark");
        const ContainerPtr mended = fullyRepaired(beyond);
        QCOMPARE(findingsOf(mended), "");
        QCOMPARE(filesOf(mended), filesOf(beyond));
    }

    void refusesToJoinBlocksOfDifferentFiles()
    {
        Cycles cut = cyclesOf(saved(tapeWith("cut.prg", program(0x0801, 192))));
        cut.erase(std::ranges::max_element(cut), cut.end());
        VERIFY_CONTAINS(errorOf(record(open(tapOf(cut)), "b.prg", program(1, 1))), "incomplete");
    }

    void filesSurviveAJourneyThroughSixFormats()
    {
        const std::vector<File> files{{"basic.prg", program(0x0801, 600)},
                                      {"top of memory.prg", program(0xFF00, 0x100, 2)},
                                      {"only an address.prg", program(0x1000, 0)},
                                      {"16 letters, 1-9!.prg", program(0xC000, 252, 3)},
                                      {"notes.seq", QByteArray("A LINE\r").repeated(100)},
                                      {"full block.seq", QByteArray(191, '\xF7')}};
        ContainerPtr container = create("d64");
        for (const File &file : files)
            container = must(add(container, file.hostName, must(file.data.readAll())));
        const ContainerPtr start = container;
        for (const char *format : {"tap", "cpk", "t64", "lynx", "d81"}) {
            container = withAllFilesOf(container, create(format));
            QCOMPARE(findingsOf(container), "");
            QCOMPARE(names(container), names(start));
            QCOMPARE(filesOf(container), filesOf(start));
            for (std::size_t i = 0; i < files.size(); ++i)
                QCOMPARE(container->listing().entries[i].type, start->listing().entries[i].type);
        }
    }

    void fitNamesWhatIsNotKept()
    {
        QCOMPARE(lossesOf({"a.prg", program(0xFF00, 0x100)}), "");
        VERIFY_CONTAINS(lossesOf({"a.prg", program(0xFF00, 0x101)}), "past address $FFFF");
        VERIFY_CONTAINS(lossesOf({"a.prg", program(0, 0x10000)}), "refused");
        VERIFY_CONTAINS(lossesOf({"a.prg", QByteArray("x")}), "too short");
        VERIFY_CONTAINS(lossesOf({"a.seq", QByteArray(1, '\0')}), "zero byte");
        VERIFY_CONTAINS(lossesOf({"a.usr", QByteArray("x")}), "USR becomes SEQ");
        const QVariantMap locked{{"cbm.name", "41"}, {"cbm.type", "PRG"}, {"cbm.locked", true}};
        VERIFY_CONTAINS(lossesOf({"a.prg", program(1, 1), locked}), "locked");
        const QVariantMap relative{{"cbm.name", "41"}, {"cbm.type", "REL"}, {"cbm.record_size", 10}};
        VERIFY_CONTAINS(lossesOf({"a.rel", randomBytes(20), relative}),
                        "refused: This format cannot hold a REL");
        QCOMPARE(content(tapeWith("a.prg", program(0xFF00, 0x180)), 0), program(0xFF00, 0x180));
    }
};

QTEST_GUILESS_MAIN(TapEditTest)
#include "tap_edit_test.moc"
