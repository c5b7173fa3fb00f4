#include "tests/formats/archive/lha_builder.h"
#include "tests/formats/archive/seven_zip_seal.h"
#include "tests/formats/archive/workbench.h"
#include "tests/fuzz/renaming.h"

#include <numeric>

namespace shoebox::fuzz {
namespace {

using test::must;

int sumOf(QByteArrayView bytes)
{
    return std::accumulate(bytes.begin(), bytes.end(), 0,
                           [](int sum, char byte) { return sum + static_cast<quint8>(byte); });
}

QByteArray resealedTar(QByteArray bytes)
{
    constexpr qsizetype checksum = 148;
    for (qsizetype at = 0; at + 512 <= bytes.size(); at += 512) {
        if (bytes.sliced(at + checksum + 6, 2) != QByteArrayView("\0 ", 2))
            continue;
        ByteWriter(bytes, at + checksum).repeat(8, ' ');
        const QByteArray sum = QByteArray::number(sumOf(bytes.sliced(at, 512)), 8);
        ByteWriter(bytes, at + checksum).bytes(sum.rightJustified(6, '0')).u8(0);
    }
    return bytes;
}

QByteArray resealedLha(QByteArray bytes)
{
    for (qsizetype at = 1; (at = bytes.indexOf("-l", at + 1)) >= 0;) {
        if (byteAt(bytes, at + 18) < 2)
            ByteWriter(bytes, at - 1).u8(sumOf(bytes.mid(at, byteAt(bytes, at - 2))));
    }
    return bytes;
}

/// Mostly with the checksums of its headers put right.
Source archiveFrom(Trial &trial)
{
    const QByteArray &bytes = trial.data;
    if (trial.choices.below(8) == 1)
        return {"a.zip", bytes};
    return {"a.zip",
            bytes.startsWith("7z") ? test::resealedSevenZip(bytes) : resealedLha(resealedTar(bytes))};
}

/// What each script prints, in a folder with a few small files.
QByteArrayList madeBy(const QStringList &scripts)
{
    const test::Workbench bench;
    bench.put("a", test::textOf(40).repeated(8));
    bench.put("d/ö", "two");
    bench.put("d/e", {});
    bench.run("ln -s a l; ln a h");
    QByteArrayList seeds;
    for (const QString &script : scripts)
        seeds += bench.run("export LC_ALL=C.UTF-8; rm -f o.*; " + script);
    return seeds;
}

QByteArray writtenAs(const QString &format)
{
    return test::saved(must(test::add(test::create(format), "a", "one")));
}

QByteArrayList zipSeeds()
{
    QByteArrayList seeds =
        madeBy({"zip -qry o.zip a d l; cat o.zip", "zip -qX -fz o.zip a d/e; cat o.zip",
                "zip -q - a d/ö | cat", "echo note | zip -qkz -0 o.zip a d/e; cat o.zip",
                "echo note | zip -qc -Z bzip2 o.zip a; cat o.zip", "zip -q o.zip a; printf MZstub; cat o.zip",
                "zip -qr o.zip a d; head -c 250 o.zip", "zip -q -P secret o.zip a; cat o.zip"});
    for (const QString method : {"LZMA", "XZ", "PPMd:mem=1m"})
        seeds += madeBy({"7z a -mm=" + method + " o.zip a >&2; cat o.zip"});
    return seeds << writtenAs("zip");
}

QByteArrayList sevenZipSeeds()
{
    QStringList scripts{"7z a o.7z a d >&2; cat o.7z", "7z a o.7z a >&2; head -c 70 o.7z"};
    for (const QString switches :
         {"-m0=Copy -mtc", "-m0=LZMA", "-ms=off", "-m0=Delta:4 -m1=LZMA2", "-m0=BCJ -m1=LZMA", "-m0=BZip2",
          "-m0=Deflate", "-m0=PPMd:mem=64k", "-mf=BCJ2"})
        scripts += "7z a -snl -mhc=off " + switches + " o.7z a d l >&2; cat o.7z";
    return madeBy(scripts) << writtenAs("7z");
}

QByteArrayList tarSeeds()
{
    const QString longNames = " --transform=s/a/" + QString(110, 'n') + "/ ";
    return madeBy({"tar -b1 -c --format=ustar a h l d/ö", "tar -b1 -c --format=v7 d",
                   "tar -b1 -c --format=gnu" + longNames + "a h",
                   "tar -b1 -c --format=pax --pax-option=comment=all" + longNames + "a h",
                   "truncate -s 1M o.holes; tar -b1 -cS o.holes a"});
}

QByteArrayList wrapperSeeds()
{
    return madeBy({"gzip -c a; gzip < d/ö; printf junk", "bzip2 -1 < a; bzip2 -1 < d/ö",
                   "xz -0 < a; head -c 4 /dev/zero; xz -0 < d/ö"})
           << writtenAs("gzip");
}

QByteArrayList streamSeeds()
{
    const QByteArray text = test::textOf(40);
    const QByteArray lha = test::lhaEntry("dir\\plain", "-lh0-", text, text) +
                           test::lhaEntry("dir\\", "-lhd-", {}, {}) +
                           test::lhaEntry("coded", "-lh5-", test::asLh5(text), text);
    return tarSeeds() + wrapperSeeds() << lha + '\0' << "MZ.." + lha.chopped(9)
                                       << test::lhaEntry(QByteArray("notes\0S", 7), "-lh1-", text, text);
}

void examineArchive(Trial &trial)
{
    examine(trial, archiveFrom(trial));
}

void editArchive(Trial &trial)
{
    const Source source = archiveFrom(trial);
    renameAndReopen(trial, source);
    edit(trial, source);
}

QByteArrayList writableSeeds()
{
    return zipSeeds() + sevenZipSeeds() + tarSeeds() + wrapperSeeds();
}

} // namespace

std::vector<Target> archiveTargets()
{
    return {{.name = "zip", .formats = {"zip"}, .run = examineArchive, .seeds = zipSeeds},
            {.name = "7z", .formats = {"7z"}, .run = examineArchive, .seeds = sevenZipSeeds},
            {.name = "tar-wrappers-lha",
             .formats = {"tar", "gzip", "bzip2", "xz", "lha"},
             .run = examineArchive,
             .seeds = streamSeeds},
            {.name = "archive-edits",
             .formats = {"zip", "7z", "tar", "gzip", "bzip2", "xz"},
             .run = editArchive,
             .seeds = writableSeeds}};
}

} // namespace shoebox::fuzz
