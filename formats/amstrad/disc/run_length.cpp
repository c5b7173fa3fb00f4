#include "formats/amstrad/disc/run_length.h"

#include "formats/core/byte_reader.h"

namespace shoebox::amstrad {
namespace {

constexpr char runMarker = '\xE5';
constexpr qsizetype longestRun = 255;

/// Appends to `out` unless it is null, and returns the size either way.
int expandRuns(QByteArrayView packed, int limit, QByteArray *out)
{
    ByteReader in(packed);
    qint64 size = 0;
    while (size < limit && !in.atEnd()) {
        const qsizetype marker = in.rest().indexOf(runMarker);
        const QByteArrayView literals =
            in.bytes(std::min<qint64>(marker < 0 ? in.remaining() : marker, limit - size));
        size += literals.size();

        const int count = in.skip(1).u8();
        const char value = count == 0 ? runMarker : static_cast<char>(in.u8());
        const qint64 run = in.ok() ? std::min<qint64>(std::max(count, 1), limit - size) : 0;
        size += run;
        if (out)
            out->append(literals).append(run, value);
    }
    return static_cast<int>(size);
}

} // namespace

QByteArray packRuns(QByteArrayView data)
{
    QByteArray packed;
    while (!data.isEmpty()) {
        const char value = data.front();
        qsizetype run = 1;
        while (run < std::min(data.size(), longestRun) && data[run] == value)
            ++run;
        if (run >= (value == runMarker ? 2 : 3))
            packed.append(runMarker).append(static_cast<char>(run)).append(value);
        else if (value == runMarker)
            packed.append(runMarker).append('\0');
        else
            packed.append(run, value);
        data = data.sliced(run);
    }
    return packed;
}

QByteArray unpackRuns(QByteArrayView packed, int limit)
{
    QByteArray data;
    expandRuns(packed, limit, &data);
    return data;
}

int unpackedSize(QByteArrayView packed, int limit)
{
    return expandRuns(packed, limit, nullptr);
}

} // namespace shoebox::amstrad
