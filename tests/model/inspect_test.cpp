#include "tests/support/images.h"

#include "formats/core/limits.h"
#include "model/edit/edits.h"
#include "model/edit/properties.h"
#include "model/inspect/comparison.h"
#include "model/inspect/export.h"
#include "model/inspect/finder.h"
#include "model/inspect/previews.h"

#include <QtEndian>

using namespace shoebox;
using namespace shoebox::model;
using namespace shoebox::test;

class InspectTest : public QObject {
    Q_OBJECT

    static QByteArray exported(const Preview &preview, ExportKind kind)
    {
        QByteArray bytes;
        const Sink sink = [&](QByteArrayView data) {
            bytes += data;
            return Status();
        };
        must(exportPreview(preview, kind, sink, unwatched()));
        return bytes;
    }

private slots:
    void filesAreComparedAcrossFormats()
    {
        const ImagePtr left = imageOf("d64", {{"same.prg", program(9)},
                                              {"gone.prg", program(9)},
                                              {"edited.prg", program(9)},
                                              {"kind.seq", program(9)}});
        for (const char *id : {"lynx", "d81", "zip"}) {
            const ImagePtr right = imageOf(
                id, {{"new.prg", program(9)}, {"edited.prg", program(9, 2)}, {"same.prg", program(9)}});
            const Comparison comparison = must(compare(*left, *right, unwatched()));
            QStringList seen;
            for (const FileDifference &file : comparison.files)
                seen +=
                    QString("+-~")[static_cast<int>(file.change)] + file.name.toUpper().section('.', 0, 0);
            QCOMPARE(seen, (QStringList{"-GONE", "~EDITED", "-KIND", "+NEW"}));
            QVERIFY(!comparison.sectorsCompared);
        }
        QCOMPARE(
            must(compare(*imageOf("d64", {{"a.seq", "1"}}), *imageOf("d81", {{"a.usr", "1"}}), unwatched()))
                .files.size(),
            1U);
    }

    void sectorsAreCompared()
    {
        const ImagePtr left = imageOf("d64");
        QVERIFY(must(compare(*left, *imageOf("g64"), unwatched())).isEmpty());
        const ImagePtr right =
            must(left->with(writeSector(*left, SectorId{22}, randomBytes(256)), unwatched()));
        const Comparison comparison = must(compare(*left, *right, unwatched()));
        QCOMPARE(comparison.sectors.size(), 1U);
        QCOMPARE(comparison.sectors[0].label, "2/1");
        const ImagePtr faulty =
            must(left->with(setTypedProperty(*left, SectorId{5}, "error", "23"), unwatched()));
        QCOMPARE(must(compare(*left, *faulty, unwatched())).sectors.size(), 1U);
    }

    void textIsFoundAcrossBlocksAndInFreeSpace()
    {
        ImagePtr disk = imageOf("d64", {{"a.seq", QByteArray(250, '.') + "\xCE"
                                                                         "EEDLE"},
                                        {"gone.seq", "A NEEDLE"}});
        disk = must(disk->with(disk->container().remove(std::array{EntryId{1}}), unwatched()));
        const Hits hits = must(
            findInImage(*disk, must(Pattern::fromText("needle", disk->container().charset())), unwatched()));
        QCOMPARE(hits.inFiles.size(), 1U);
        QCOMPARE(hits.inFiles[0].offset, 250);
        QCOMPARE(hits.inSectors.size(), 1U);
        QCOMPARE(disk->container().sectors()->layout().label(*hits.inSectors[0].sector), "17/1");
        QCOMPARE(hits.inSectors[0].offset, 4);
    }

    void bytesAreFoundAcrossPieces()
    {
        QByteArray data(2 * limits::MiB, '\0');
        data.replace(limits::MiB - 1, 3, "\xA9\x01\x60");
        std::vector<qint64> found;
        must(must(Pattern::fromHex("$a9, 0x01 60")).scan(data, 0, unwatched(), [&](qint64 offset) {
            found.push_back(offset);
            return true;
        }));
        QCOMPARE(found, std::vector<qint64>{limits::MiB - 1});
        QVERIFY(!Pattern::fromHex("a9 0"));
        QVERIFY(!Pattern::fromHex(""));
    }

    void csvCellsStayText()
    {
        const QStringList cells{"=1+1", "007", "1/2", "-x", " @a", "say \"hi\", twice", "TRUE", ""};
        const Table table{
            {"N", "Content"},
            static_cast<int>(cells.size()),
            [&](int row, int column) { return column == 0 ? QString::number(row) : cells[row]; },
            1};
        QCOMPARE(exported(table, ExportKind::Csv),
                 "\xEF\xBB\xBF\"N\",\"Content\"\r\n\"0\",\"'=1+1\"\r\n\"1\",\"'007\"\r\n\"2\",\"'1/"
                 "2\"\r\n\"3\",\"'-x\"\r\n\"4\",\"' @a\"\r\n"
                 "\"5\",\"say \"\"hi\"\", twice\"\r\n\"6\",\"'TRUE\"\r\n\"7\",\"\"\r\n");
    }

    void listingIsExportedAsTextAndPicture()
    {
        const Preview listing = directoryPreview(
            *imageFrom(imageBytes("d64", {{"a.prg", program(300)}}, {{"name", "DISK"}, {"id", "42"}})), {});
        QCOMPARE(exported(listing, ExportKind::Text),
                 "0 \"DISK            \" 42 2A\n2    \"A\"                PRG\n662 BLOCKS FREE.\n");
        const QByteArray png = exported(listing, ExportKind::Png);
        QVERIFY(exported(directoryPreview(*imageOf("dsk"), {}), ExportKind::Png).startsWith("\x89PNG"));
        QVERIFY(png.startsWith("\x89PNG"));
        QCOMPARE(qFromBigEndian<quint32>(png.constData() + 20), (3U + 2) * 16);
    }
};

QTEST_GUILESS_MAIN(InspectTest)
#include "inspect_test.moc"
