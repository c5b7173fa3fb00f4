#pragma once

#include "formats/commodore/cbm_file.h"
#include "tests/support/support.h"

/// What the tests of Commodore disks share.
namespace shoebox::test::disks {

/// A path below the samples of Commodore disks.
ContainerPtr sample(const QString &relative);
/// Opens a host file, with the files beside it as its siblings.
ContainerPtr openPath(const QString &path);
/// Each sample that is one disk, or the first part of one.
QStringList diskSamples();

constexpr EntryId entryAt(int index)
{
    return static_cast<EntryId>(index);
}
int indexNamed(const ContainerPtr &disk, const QString &name);
int blocksFree(const ContainerPtr &disk);
/// The content of every entry.
QByteArrayList contents(const ContainerPtr &disk);
File fileAt(const ContainerPtr &disk, int entry);

Edited addFiles(const ContainerPtr &disk, const std::vector<File> &files, const Placement &placement = {});
/// With random data that depends on the size.
ContainerPtr withFile(const ContainerPtr &disk, const QString &hostName, qsizetype size);
ContainerPtr without(const ContainerPtr &disk, const std::vector<int> &entries);
/// A VLIR file with an empty record between two used ones, as CVT.
QByteArray vlirFile(qsizetype firstRecordSize = 600);

// Values are typed as on the command line.
QString valueOf(const Properties &properties, const QString &key);
Edited setOnDisk(const ContainerPtr &disk, const QString &key, const QString &typed);
Edited setOnEntry(const ContainerPtr &disk, int entry, const QString &key, const QString &typed);
Edited setOnSector(const ContainerPtr &disk, SectorId sector, const QString &key, const QString &typed);

SectorId sectorAt(const ContainerPtr &disk, int track, int sector);
std::vector<SectorId> chainOf(const ContainerPtr &disk, int entry);
/// "17/0 17/10".
QString chainText(const ContainerPtr &disk, int entry);
/// The two bytes that link to a sector.
QByteArray linkTo(const ContainerPtr &disk, SectorId sector);
ContainerPtr poke(const ContainerPtr &disk, SectorId sector, int offset, const QByteArray &bytes);
/// Formats tracks of a D81 as the first entry of the directory on `parentTrack`.
ContainerPtr withSubdirectory(ContainerPtr disk, int parentTrack, const QByteArray &name, int first,
                              int tracks);
QByteArray allSectors(const ContainerPtr &disk);
qsizetype differingBytes(const QByteArray &one, const QByteArray &other);

Findings checked(const ContainerPtr &disk);
/// The messages of the warnings and errors, one a line.
QString damageOf(const ContainerPtr &disk);
enum class Repairs { Usual, All };
Edited repaired(const ContainerPtr &disk, Repairs which = Repairs::Usual);

} // namespace shoebox::test::disks
