#pragma once

#include "formats/commodore/dos/disk.h"
#include "formats/core/container.h"

namespace shoebox::commodore::disk {

class Image;
using ImagePtr = std::shared_ptr<const Image>;

/// How a file stores a disk. Like a container, an image never changes.
class Image {
public:
    virtual ~Image() = default;

    [[nodiscard]] virtual QString formatId() const = 0;
    [[nodiscard]] virtual const Disk &disk() const = 0;
    /// "D64, 35 tracks".
    [[nodiscard]] virtual QString variant() const = 0;
    /// What is wrong with the file, as opposed to the disk in it.
    [[nodiscard]] virtual Findings findings() const = 0;
    /// The errors that it can record for a sector.
    [[nodiscard]] virtual std::vector<ReadError> recordableErrors() const = 0;
    /// A sentence for each thing that it holds beyond disk(), and that a conversion therefore loses.
    [[nodiscard]] virtual QStringList extras() const = 0;

    /// The image of `edited`, in which all that did not have to change is as it was. The geometry is the
    /// same, and no missing sector was written to.
    [[nodiscard]] virtual Result<ImagePtr> with(const Disk &edited) const = 0;

    [[nodiscard]] virtual Properties properties() const { return {}; }
    /// For one of properties() that is editable.
    [[nodiscard]] virtual Result<ImagePtr> withSetting(const Setting &) const { return with(disk()); }

    [[nodiscard]] virtual Result<QByteArray> bytes() const = 0;
    [[nodiscard]] virtual std::vector<Part> parts(const QString &) const { return {}; }
    [[nodiscard]] virtual QStringList strayParts(const QString &) const { return {}; }
};

} // namespace shoebox::commodore::disk
