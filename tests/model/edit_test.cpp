#include "tests/support/images.h"

#include "model/edit/conversion.h"
#include "model/edit/edits.h"
#include "model/edit/properties.h"

using namespace shoebox;
using namespace shoebox::model;
using namespace shoebox::test;

class EditTest : public QObject {
    Q_OBJECT

    static Result<Conversion> convert(const ImagePtr &image, const QString &id)
    {
        return convertImage(image, {registry().format(id), "test." + id}, unwatched());
    }

private slots:
    void clashesAreAnsweredOneByOne()
    {
        const ImagePtr disk =
            imageOf("d64", {{"a.prg", program(9)}, {"b.prg", program(9)}, {"c.prg", program(9)}});
        Addition addition(
            disk, cargoOf({{"A.PRG", program(10)}, {"b.prg", program(11)}, {"c.prg", program(12)}}), {});
        QCOMPARE(addition.clashes().size(), 3U);
        addition.clashes()[0].answer = OnClash::Replace;
        addition.clashes()[1].answer = OnClash::KeepBoth;
        addition.clashes()[2].answer = OnClash::Skip;
        QVERIFY(!addition.isComplete());
        const ContainerPtr after = must(addition.apply());
        QCOMPARE(names(after), (QStringList{"A", "B", "C", "B-2"}));
        QCOMPARE((QList{content(after, 0), content(after, 1), content(after, 2), content(after, 3)}),
                 (QList{program(10), program(9), program(9), program(11)}));
    }

    void replacementTakesItsNamesakesPlace()
    {
        for (const char *id : {"t64", "zip", "tap"}) {
            const ImagePtr image =
                imageOf(id, {{"a.prg", program(9)}, {"b.prg", program(9)}, {"c.prg", program(9)}});
            Addition addition(image, cargoOf({{"b.prg", program(30)}}),
                              {.options = Options(image->container().addOptions())});
            addition.clashes()[0].answer = OnClash::Replace;
            QCOMPARE(content(must(addition.apply()), 1), program(30));
        }
    }

    void namesakesInOneDropAreToldApart()
    {
        const Addition addition(
            imageOf("dsk"),
            cargoOf(
                {{"a long name one.txt", "1"}, {"a long name two.txt", "2"}, {"x/a long name two.txt", "3"}}),
            {});
        QStringList stored = names(must(addition.apply()));
        QCOMPARE(stored.size(), 3);
        QCOMPARE(stored.removeDuplicates(), 0);
    }

    void namesakesInOtherUserAreasDoNotClash()
    {
        const ImagePtr disc = imageOf("dsk", {{"A,u3.BIN", "3"}, {"A.BIN", "0"}, {"B,u5.BIN", "5"}});
        Addition addition(disc, cargoOf({{"A.BIN", "new"}, {"B.BIN", "b"}}), {});
        QCOMPARE(addition.clashes().size(), 1U);
        QCOMPARE(addition.clashes()[0].existing, EntryId{1});
        QVERIFY(renameEntry(*disc, EntryId{1}, "B.BIN"));
    }

    void tenFilesForNineChangeNothing()
    {
        NamedBytes files;
        for (int i = 0; i < 10; ++i)
            files.emplace_back(QString("f%1.prg").arg(i), program(70 * 254));
        const Edited result = Addition(imageOf("d64"), cargoOf(files), {}).apply();
        VERIFY_CONTAINS(errorOf(result), "36 ");
        QCOMPARE(result.error().kind, ErrorKind::NoRoom);
    }

    void foldersAreKeptWhereThereAreAny()
    {
        const QTemporaryDir host;
        writeFile(host.filePath("top/sub/b.prg"), program(5));
        writeFile(host.filePath("top/a.prg"), program(6));
        const Cargo cargo = must(cargoFromHost({host.filePath("top/")}, unwatched()));
        QCOMPARE(names(must(Addition(imageOf("d64"), cargo, {}).apply())), (QStringList{"A", "B"}));
        const ImagePtr zip =
            must(imageOf("zip")->with(Addition(imageOf("zip"), cargo, {}).apply(), unwatched()));
        QCOMPARE(zip->index().path(EntryId{3}), "top/sub/b.prg");
        QCOMPARE(Addition(zip, cargo, {}).clashes().size(), 2U);
    }

    void cargoCrossesToAnotherProgram()
    {
        ImagePtr disk = imageOf("d64", {{"%C1%93.usr", "u"}, {"r.l03", "abcdef"}});
        disk = must(disk->with(model::setProperty(*disk, EntryIds{EntryId{0}, EntryId{1}}, {"locked", true}),
                               unwatched()));
        const QByteArray bytes =
            must(must(cargoFromImage(*disk, disk->index().childrenOf({}), unwatched())).serialized());
        QCOMPARE(saved(must(Addition(imageOf("d64"), must(Cargo::deserialized(bytes)), {}).apply())),
                 saved(disk->sharedContainer()));
        QVERIFY(!Cargo::deserialized("junk"));
    }

    void propertiesOfManyFiles()
    {
        const ImagePtr disk = imageOf("d64", {{"a.prg", program(9)}, {"b.seq", "12"}});
        const EntryIds both{EntryId{0}, EntryId{1}};
        std::map<QString, SharedProperty> shared;
        for (const SharedProperty &property : propertiesOf(*disk, both))
            shared[property.property.key] = property;
        QVERIFY(!shared.contains("name"));
        QVERIFY(shared.at("type").mixed && !shared.at("locked").mixed);
        QCOMPARE(shared.at("size").property.plainValue(), "11");
        const ContainerPtr typed = must(setTypedProperty(*disk, both, "type", "usr"));
        QCOMPARE(typed->listing().entries[0].type + typed->listing().entries[1].type, "USRUSR");
        VERIFY_CONTAINS(errorOf(setTypedProperty(*disk, both, "colour", "red")), "locked");
    }

    void renamingStoresOnlyWhatWasEdited()
    {
        // $61 looks like $C1, and would come back as that.
        const ImagePtr disk = imageOf("d64", {{"%61.prg", program(9)}, {"b.prg", program(9)}});
        QVERIFY(must(renameEntry(*disk, EntryId{0}, names(disk->sharedContainer())[0])) ==
                disk->sharedContainer());
        QCOMPARE(errorOf(renameEntry(*disk, EntryId{0}, "b")), "Another entry is called “B” already.");
    }

    void reorderingAndSorting()
    {
        const ImagePtr disk = imageOf(
            "d64", {{"p10.prg", program(9)}, {"--.del", ""}, {"p9.prg", program(8)}, {"a.prg", program(7)}});
        QCOMPARE(names(must(moveEntries(*disk, std::array{EntryId{0}, EntryId{3}}, EntryId{2}))),
                 (QStringList{"--", "P10", "A", "P9"}));
        QCOMPARE(names(must(moveEntries(*disk, std::array{EntryId{0}}, {}))),
                 (QStringList{"--", "P9", "A", "P10"}));
        QCOMPARE(names(must(sortEntries(*disk, disk->index().childrenOf({}), SortKey::Name))),
                 (QStringList{"A", "--", "P9", "P10"}));
    }

    void filesSurviveEveryStation()
    {
        ImagePtr image = imageOf("d64", {{"first.prg", program(3)}, {"second one.prg", program(700)}});
        for (const char *id : {"tap", "cpk", "t64", "lynx", "zip", "freearc", "d81", "g64", "x64"}) {
            const Conversion conversion = must(convert(image, id));
            QCOMPARE(conversion.losses, QStringList());
            image = imageFrom(saved(conversion.container), QString("test.") + id);
        }
        QCOMPARE(names(image->sharedContainer()), (QStringList{"FIRST", "SECOND ONE"}));
        QCOMPARE(content(image->sharedContainer(), 1), program(700));
    }

    void conversionNamesItsLosses()
    {
        ImagePtr disk = imageOf("d64", {{"a.prg", program(9)}, {"r.l03", "abcdef"}});
        VERIFY_CONTAINS(must(convert(disk, "cpk")).losses.join('\n'), "REL");
        QCOMPARE(must(convert(disk, "d81")).losses, QStringList());
        disk = must(disk->with(writeSector(*disk, SectorId{0}, randomBytes(256)), unwatched()));
        disk = must(disk->with(model::setProperty(*disk, SectorId{0}, {"allocated", true}), unwatched()));
        VERIFY_CONTAINS(must(convert(disk, "d81")).losses.join('\n'), "1 sector outside");
        QCOMPARE(must(convert(disk, "x64")).losses, QStringList());
        QCOMPARE(content(must(convert(disk, "gzip")).container, 0), saved(disk->sharedContainer()));
    }

    void extensionPicksTheFormat()
    {
        QCOMPARE(must(formatForName(registry(), "A.D64"))->info().id, "d64");
        QCOMPARE(must(formatForName(registry(), "a.s01"))->info().id, "p00");
        QCOMPARE(must(formatForName(registry(), "a.dsk", registry().format("edsk")))->info().id, "edsk");
        QCOMPARE(must(formatForName(registry(), "a.arc", registry().format("dsk")))->info().id, "xexor");
        QCOMPARE(must(formatForName(registry(), "a.arc", registry().format("d64")))->info().id, "freearc");
        QCOMPARE(must(formatForName(registry(), "a.arc"))->info().id, "freearc");
        QVERIFY(!formatForName(registry(), "a.what"));
    }
};

QTEST_GUILESS_MAIN(EditTest)
#include "edit_test.moc"
