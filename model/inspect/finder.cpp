#include "model/inspect/finder.h"

#include "formats/core/limits.h"
#include "model/files/contents.h"
#include "model/tr.h"

#include <QRegularExpression>

namespace shoebox::model {

Result<QByteArray> parseHex(const QString &typed)
{
    static const QRegularExpression filler(QStringLiteral("[\\s,$&]|0[xX]"));
    static const QRegularExpression pairs(QStringLiteral("^(?:[0-9a-fA-F]{2})++$"));
    const QString digits = QString(typed).remove(filler);
    if (!pairs.match(digits).hasMatch())
        return fail(Tr::tr("Bytes are written as pairs of hex digits, such as A9 00."));
    return QByteArray::fromHex(digits.toLatin1());
}

Result<Pattern> Pattern::fromHex(const QString &typed)
{
    SB_ASSIGN(const QByteArray bytes, parseHex(typed));
    Pattern pattern;
    for (const char byte : bytes)
        pattern.m_accepted.emplace_back().at(static_cast<quint8>(byte)) = true;
    return pattern;
}

Result<Pattern> Pattern::fromText(const QString &typed, const Charset &charset)
{
    if (typed.isEmpty())
        return fail(Tr::tr("There is nothing to look for."));
    Pattern pattern;
    for (const QChar wanted : typed) {
        auto &accepted = pattern.m_accepted.emplace_back();
        for (std::size_t byte = 0; byte < accepted.size(); ++byte) {
            for (const Charset *set : {&charset, &charset.lowerCaseSet()}) {
                const auto shown = set->character(static_cast<quint8>(byte));
                accepted[byte] = accepted[byte] || (shown && shown->toCaseFolded() == wanted.toCaseFolded());
            }
        }
        if (std::ranges::find(accepted, true) == accepted.end())
            return fail(fill(Tr::tr("%1 has no “%2”."), charset.name(), printable(wanted)));
    }
    return pattern;
}

bool Pattern::matches(QByteArrayView data) const
{
    return std::ranges::equal(m_accepted, data, [](const auto &accepted, char byte) {
        return accepted[static_cast<quint8>(byte)];
    });
}

Status Pattern::scan(const Blob &data, qint64 from, Progress &progress,
                     const std::function<bool(qint64)> &found) const
{
    for (qint64 start = from; start + size() <= data.size(); start += limits::MiB) {
        SB_ASSIGN(const QByteArray piece, data.mid(start, limits::MiB + size() - 1).readAll());
        for (qint64 at = 0; at + size() <= piece.size(); ++at) {
            if (matches(QByteArrayView(piece).sliced(at, size())) && !found(start + at))
                return {};
        }
        SB_TRY(progress.advance());
    }
    return {};
}

Result<Hits> findInImage(const Image &image, const Pattern &pattern, Progress &progress)
{
    constexpr qint64 excerptSize = 24;
    Hits hits;
    const auto search = [&](const Blob &data, const Hit &place, std::vector<Hit> &list) {
        return pattern.scan(data, 0, progress, [&](qint64 offset) {
            if (list.size() >= Hits::limit) {
                hits.truncated = true;
                return false;
            }
            list.push_back(place);
            list.back().offset = offset;
            list.back().excerpt = data.mid(offset, excerptSize).head(excerptSize);
            return true;
        });
    };

    SB_TRY(readContents(image.container(), allEntries(image.listing()), progress,
                        [&](EntryId id, const Result<Blob> &content) {
                            if (!content)
                                hits.unreadable += content.error().about(image.index().path(id)).message;
                            return content ? search(*content, {id}, hits.inFiles) : Status();
                        }));
    std::ranges::stable_sort(hits.inFiles, {}, &Hit::entry);

    if (const Sectors *sectors = image.container().sectors()) {
        const std::vector<SectorUse> &usage = image.usage();
        for (std::size_t i = 0; i < usage.size(); ++i) {
            const auto id = static_cast<SectorId>(i);
            SB_TRY(search(sectors->readSector(id), {.sector = id, .owner = usage[i].owner}, hits.inSectors));
        }
    }
    return hits;
}

} // namespace shoebox::model
