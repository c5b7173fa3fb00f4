#include "formats/commodore/dos/read_error.h"

#include "formats/commodore/tr.h"
#include "formats/core/ids.h"

namespace shoebox::commodore::disk {
namespace {

constexpr int firstDosError = 20;
constexpr int lastDosError = 29;
constexpr int notReadyDosError = 74;
constexpr int dosErrorBias = firstDosError - static_cast<int>(ReadError::NoHeader);

QString errorCause(ReadError error)
{
    switch (error) {
    case ReadError::None:
        break;
    case ReadError::NoHeader:
        return Tr::tr("header not found");
    case ReadError::NoSync:
        return Tr::tr("no sync mark");
    case ReadError::NoData:
        return Tr::tr("data block not found");
    case ReadError::DataChecksum:
        return Tr::tr("checksum error in the data");
    case ReadError::Decoding:
        return Tr::tr("decoding error");
    case ReadError::Verify:
        return Tr::tr("verify error");
    case ReadError::WriteProtect:
        return Tr::tr("write protected");
    case ReadError::HeaderChecksum:
        return Tr::tr("checksum error in the header");
    case ReadError::LongData:
        return Tr::tr("data block too long");
    case ReadError::WrongId:
        return Tr::tr("disk ID mismatch");
    case ReadError::NotReady:
        return Tr::tr("drive not ready");
    }
    return Tr::tr("unknown code");
}

} // namespace

ReadError readErrorOf(quint8 errorByte)
{
    if (errorByte == 0)
        return ReadError::None;
    if (errorByte == notReadyDosError)
        return ReadError::NotReady;
    const bool dosNumber = errorByte >= firstDosError && errorByte <= lastDosError;
    return static_cast<ReadError>(dosNumber ? errorByte - dosErrorBias : errorByte);
}

std::vector<ReadError> allReadErrors()
{
    std::vector<ReadError> all;
    for (auto code = indexOf(ReadError::None); code <= indexOf(ReadError::WrongId); ++code)
        all.push_back(static_cast<ReadError>(code));
    all.push_back(ReadError::NotReady);
    return all;
}

QString errorId(ReadError error)
{
    if (error == ReadError::None)
        return QStringLiteral("none");
    if (error == ReadError::NotReady)
        return QString::number(notReadyDosError);
    if (error <= ReadError::WrongId)
        return QString::number(static_cast<int>(error) + dosErrorBias);
    return u'$' + hexDigits(indexOf(error), 2);
}

QString errorText(ReadError error)
{
    return error == ReadError::None ? Tr::tr("No error")
                                    : fill(Tr::tr("%1, %2"), errorId(error), errorCause(error));
}

} // namespace shoebox::commodore::disk
