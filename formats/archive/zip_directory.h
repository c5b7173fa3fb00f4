#pragma once

#include "formats/archive/survey.h"
#include "formats/archive/zip_records.h"
#include "formats/core/format.h"

namespace shoebox::archive {

struct ZipDirectory {
    std::vector<ZipRecord> records;
    /// Of what precedes the first member, such as a self-extractor.
    qint64 prefixSize = 0;
    /// By how much the stored offsets fall short, when that prefix was put in front afterwards.
    qint64 shift = 0;
    QByteArray comment;
    /// What follows the end record.
    Blob trailer;
};

[[nodiscard]] Confidence probeZipEnd(const Blob &data);
[[nodiscard]] Error overlapError();
/// From the central directory; where that is lost, from the local headers. `survey` gets no members.
[[nodiscard]] Result<ZipDirectory> readZipDirectory(const Blob &data, Survey &survey, Progress &progress);

/// The archive that `members` make, given the one that their origins refer to.
[[nodiscard]] Status writeZip(const Blob &original, const ZipDirectory &directory, const Members &members,
                              const Sink &sink, Progress &progress);

} // namespace shoebox::archive
