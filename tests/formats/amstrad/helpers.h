#pragma once

#include "tests/support/support.h"

namespace shoebox::test::cpc {

/// `body` behind an AMSDOS header, which is built here and not by the code under test.
QByteArray withHeader(const QByteArray &body, int type = 2, int load = 0x4000, int entry = 0x4010);

File fileAt(const ContainerPtr &container, int entry);
/// As it comes back from the host: its name and data only.
File viaHost(const File &file);
Edited addFiles(const ContainerPtr &container, const std::vector<File> &files);
ContainerPtr removed(const ContainerPtr &container, int entry);
Result<Conversion> converted(const ContainerPtr &container, const QString &formatId);

/// Values are typed as on the command line.
QString valueOf(const Properties &properties, const QString &key);
QString entryValue(const ContainerPtr &container, int entry, const QString &key);
Edited withEntryValue(const ContainerPtr &container, int entry, const QString &key, const QString &typed);
ContainerPtr withSectorValue(const ContainerPtr &disc, SectorAddress address, const QString &key,
                             const QString &typed);

QByteArray sectorAt(const ContainerPtr &disc, SectorAddress address);
ContainerPtr poked(const ContainerPtr &disc, SectorAddress address, int offset, const QByteArray &bytes);

} // namespace shoebox::test::cpc
