#include "formats/commodore/content/viewed_file.h"

#include "formats/commodore/geos_file.h"
#include "formats/commodore/host_name.h"
#include "formats/core/byte_reader.h"

namespace shoebox::commodore {
namespace {

/// An AMSDOS header has the sum of its first 67 bytes behind them.
bool startsWithAmsdosHeader(QByteArrayView bytes)
{
    constexpr qint64 summedBytes = 67;
    ByteReader reader(bytes);
    int sum = 0;
    for (const char byte : reader.bytes(summedBytes))
        sum += static_cast<quint8>(byte);
    return sum != 0 && reader.u16le() == sum;
}

bool isFromCpm(const File &file)
{
    return std::any_of(file.attributes.keyBegin(), file.attributes.keyEnd(),
                       [](const QString &key) { return key.startsWith(u"cpm."); });
}

/// Only where the extension states the type; fromHostName() has a guess for any name.
std::optional<CbmFile> typedByHostName(const QString &hostName, qint64 size)
{
    const qsizetype dot = hostName.lastIndexOf(u'.');
    CbmFile file = fromHostName(hostName, size);
    if (dot > 0 && (file.type == CbmType::Rel || typeNamed(QStringView(hostName).sliced(dot + 1))))
        return file;
    return std::nullopt;
}

} // namespace

ViewedFile ViewedFile::of(const Subject &subject)
{
    if (!subject.file)
        return {};
    auto typed = describedBy(*subject.file);
    if (!typed && (isFromCpm(*subject.file) || startsWithAmsdosHeader(subject.bytes)))
        return {};
    if (subject.address)
        return {.kind = Kind::Memory, .memory = {*subject.address, subject.bytes}};
    if (!typed)
        typed = typedByHostName(subject.file->hostName, subject.file->data.size());

    ByteReader reader(subject.bytes);
    ViewedFile viewed{.kind = Kind::Untyped, .memory = {reader.u16le(), reader.rest()}};
    if (hasCvtSignature(subject.bytes))
        viewed.kind = Kind::Geos;
    else if (typed)
        viewed.kind = typed->type == CbmType::Prg ? Kind::Program : Kind::Data;
    if (typed && typed->type == CbmType::Rel)
        viewed.recordSize = typed->recordSize;
    return viewed;
}

} // namespace shoebox::commodore
