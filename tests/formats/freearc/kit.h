#pragma once

#include "formats/freearc/codecs/chain.h"
#include "tests/formats/path_archives.h"

/// What the tests of FreeArc share.
namespace shoebox::test::arc {

using Files = std::map<QString, QByteArray>;

QByteArray fixture(const QString &name);
QByteArray words(std::initializer_list<qint64> values);
/// Compressible, and different for each seed.
QByteArray prose(qsizetype size, quint32 seed = 1);
/// As the method "lzma:64kb".
QByteArray lzmaOf(const QByteArray &plain);

/// A solid block with one file, for archives that the writer would not make.
struct RawBlock {
    QByteArray method;
    QByteArray stored;
    QByteArray content;
    QByteArray name = "file";
    QByteArray folder;
    std::optional<qint64> claimedSize;
};

/// The solid block of a fixture.
RawBlock blockOf(const QString &name);
/// Each block gets a directory of its own.
QByteArray assemble(const std::vector<RawBlock> &blocks);
/// An archive of nothing but a directory with these bytes.
QByteArray withDirectory(const QByteArray &content, const freearc::Recipe &recipe = {});

Result<ContainerPtr> unlock(const QByteArray &bytes, const std::optional<QString> &password);
/// Adds all in one edit; a name may have folders in front.
ContainerPtr with(const ContainerPtr &archive, const Files &files);
ContainerPtr reopened(const ContainerPtr &archive, const std::optional<QString> &password = std::nullopt);

/// The files that readMany() delivers intact, by path.
Files filesOf(const ContainerPtr &archive);

QString valueOf(const Properties &properties, const QString &key);
/// The properties of the regions of one type.
std::vector<Properties> regionsOf(const ContainerPtr &archive, const QString &type);
QByteArray bytesOf(const QByteArray &archive, const Properties &region);

} // namespace shoebox::test::arc
