#pragma once

#include "model/files/image.h"

namespace shoebox::model {

/// Bytes to look for. Each position may accept several, which is how text matches in either letter case.
class Pattern {
public:
    /// "A9 00 8d20d0".
    [[nodiscard]] static Result<Pattern> fromHex(const QString &typed);
    [[nodiscard]] static Result<Pattern> fromText(const QString &typed, const Charset &charset);

    [[nodiscard]] qint64 size() const { return std::ssize(m_accepted); }
    /// Reports each match from an offset on, until `found` returns false.
    [[nodiscard]] Status scan(const Blob &data, qint64 from, Progress &progress,
                              const std::function<bool(qint64 offset)> &found) const;

private:
    [[nodiscard]] bool matches(QByteArrayView data) const;

    std::vector<std::array<bool, 256>> m_accepted;
};

/// Bytes from hex digits, with any spaces, commas and $ or 0x prefixes between them.
[[nodiscard]] Result<QByteArray> parseHex(const QString &typed);

struct Hit {
    /// Absent for a hit that lies in no file's content.
    std::optional<EntryId> entry;
    /// In the entry, if there is one, else in the sector.
    qint64 offset = 0;
    std::optional<SectorId> sector;
    /// The owner of that sector.
    std::optional<EntryId> owner;
    /// From the match on.
    QByteArray excerpt;
};

struct Hits {
    static constexpr std::size_t limit = 5000;

    std::vector<Hit> inFiles;
    std::vector<Hit> inSectors;
    bool truncated = false;
    /// A sentence for each file that could not be searched.
    QStringList unreadable;
};

/// Searches each file, so that a match may span blocks, and each sector, so that free space is covered.
[[nodiscard]] Result<Hits> findInImage(const Image &image, const Pattern &pattern, Progress &progress);

} // namespace shoebox::model
