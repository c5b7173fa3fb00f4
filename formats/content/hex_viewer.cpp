#include "formats/content/tr.h"
#include "formats/content/viewers.h"
#include "formats/core/limits.h"

namespace shoebox::content {
namespace {

constexpr qint64 mostBytesDumped = 64 * limits::KiB;
constexpr qint64 bytesPerRow = 16;

QByteArray dumpRow(qint64 address, QByteArray bytes)
{
    const QByteArray digits = bytes.toHex(' ').toUpper().leftJustified(3 * bytesPerRow + 1);
    const auto isUnprintable = [](char c) { return c < ' ' || c > '~'; };
    std::ranges::replace_if(bytes, isUnprintable, '.');
    return QByteArray::number(address, 16).toUpper().rightJustified(4, '0') + "  " + digits + bytes + '\n';
}

class HexViewer final : public Viewer {
public:
    ViewerInfo info() const override { return {"hex", Tr::tr("Hex dump")}; }

    Confidence probe(const Subject &subject) const override
    {
        return subject.file ? Confidence::Possible : Confidence::No;
    }

    Result<Preview> show(const Subject &subject, const Options &) const override
    {
        const QByteArray bytes = subject.bytes.left(mostBytesDumped);
        QByteArray rows;
        for (qint64 offset = 0; offset < bytes.size(); offset += bytesPerRow)
            rows += dumpRow(subject.address.value_or(0) + offset, bytes.mid(offset, bytesPerRow));
        return PlainText{QString::fromLatin1(rows) + noteOnRest(subject, bytes.size())};
    }
};

} // namespace

std::unique_ptr<const Viewer> makeHexViewer()
{
    return std::make_unique<HexViewer>();
}

QString noteOnRest(const Subject &subject, qint64 shown)
{
    const qint64 size = subject.file ? subject.file->data.size() : subject.bytes.size();
    if (size <= shown)
        return {};
    return u'\n' + Tr::tr("[The preview leaves out the last %n byte(s).]", nullptr, plural(size - shown)) +
           u'\n';
}

} // namespace shoebox::content
