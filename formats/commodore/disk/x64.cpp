// An X64 is a dump after a header of 64 bytes. Writers disagree on the header's version, sides and tracks, so
// the size decides the geometry.

#include "formats/commodore/disk/disk_format.h"
#include "formats/commodore/disk/dump_image.h"
#include "formats/commodore/disk/formats.h"
#include "formats/commodore/dos/dos_container.h"
#include "formats/commodore/tr.h"
#include "formats/core/byte_writer.h"

namespace shoebox::commodore::disk {
namespace {

namespace x64 {
constexpr QByteArrayView magic = "\x43\x15\x41\x64";
constexpr qint64 headerSize = 64;
constexpr qint64 deviceOffset = 6;
constexpr qint64 errorFlagOffset = 9;
constexpr qint64 commentOffset = 0x20;
constexpr qint64 commentLength = 31;
} // namespace x64

Property x64Comment(const QByteArray &comment)
{
    return Property::text("comment", Tr::tr("Comment"), {comment, &latin1Charset()}, x64::commentLength);
}

Drive x64Drive(const Blob &file)
{
    for (const Drive drive :
         {Drive::Cbm1541, Drive::Cbm1571, Drive::Cbm1581, Drive::Cbm8050, Drive::Cbm8250}) {
        if (DumpShape::ofSize(drive, file.size() - x64::headerSize))
            return drive;
    }
    const int device = byteAt(file.head(x64::headerSize), x64::deviceOffset);
    if (device >= 32)
        return device >= 48 ? Drive::Cbm8250 : Drive::Cbm8050;
    return device == 8 ? Drive::Cbm1581 : device == 5 || device == 6 ? Drive::Cbm1571 : Drive::Cbm1541;
}

class X64Image final : public DumpImage {
public:
    X64Image(QByteArray bytes, DumpShape shape)
        : DumpImage(QStringLiteral("x64"), std::move(bytes), x64::headerSize, shape)
    {
    }

    [[nodiscard]] QStringList extras() const override
    {
        QStringList all = DumpImage::extras();
        if (!comment().isEmpty())
            all += fill(Tr::tr("The comment “%1” is dropped."), latin1Charset().decode(comment()));
        return all;
    }

    [[nodiscard]] Properties properties() const override
    {
        Properties all = DumpImage::properties();
        all.push_back(x64Comment(comment()));
        return all;
    }

    [[nodiscard]] Result<ImagePtr> withSetting(const Setting &setting) const override
    {
        if (setting.key != u"comment")
            return DumpImage::withSetting(setting);
        QByteArray edited = rawBytes();
        if (const QByteArray text = setting.encoded(latin1Charset()); text != comment())
            ByteWriter(edited, x64::commentOffset).padded(text, x64::commentLength, 0);
        return reopened(edited, shapeOf(disk()));
    }

private:
    [[nodiscard]] QByteArray comment() const
    {
        return rawBytes().mid(x64::commentOffset, x64::commentLength).split('\0').front();
    }

    [[nodiscard]] ImagePtr reopened(QByteArray bytes, DumpShape shape) const override
    {
        if (shape.hasErrorBytes != shapeOf(disk()).hasErrorBytes)
            ByteWriter(bytes, x64::errorFlagOffset).u8(shape.hasErrorBytes);
        return std::make_shared<X64Image>(std::move(bytes), shape);
    }
};

class X64Format final : public DiskFormat {
public:
    X64Format()
        : DiskFormat(Drive::Cbm1541)
    {
    }

    [[nodiscard]] FormatInfo info() const override
    {
        return diskInfo("x64", Tr::tr("Commodore 1541 disk with a header (X64)"), {"x64"});
    }

    [[nodiscard]] Confidence probe(const Source &source) const override
    {
        return source.data.head(x64::magic.size()) == x64::magic ? Confidence::Signature : Confidence::No;
    }

    [[nodiscard]] Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        const Blob &file = source.data;
        if (file.size() < x64::headerSize)
            return fail(ErrorKind::Damaged, Tr::tr("The X64 image ends within its header."));
        const auto shape = DumpShape::nearest(x64Drive(file), file.mid(x64::headerSize, file.size()));
        if (!shape)
            return fail(ErrorKind::Damaged,
                        fill(Tr::tr("With %1 bytes, the X64 image is too large for the drive that it names."),
                             file.size()));
        SB_ASSIGN(QByteArray bytes, file.readAll());
        return DosContainer::of(std::make_shared<X64Image>(std::move(bytes), *shape));
    }

    [[nodiscard]] Properties createOptions() const override
    {
        Properties options = DiskFormat::createOptions();
        options.push_back(Property::flag("error_bytes", Tr::tr("Error bytes"), false));
        options.push_back(x64Comment({}));
        return options;
    }

    [[nodiscard]] Result<ContainerPtr> create(const QString &name, const Options &options) const override
    {
        SB_ASSIGN(const ContainerPtr blank, DiskFormat::create(name, options));
        return blank->setProperty(options["comment"]);
    }

private:
    [[nodiscard]] Result<ImagePtr> encode(const Disk &disk) const override
    {
        const DumpShape shape = DumpImage::shapeOf(disk);
        QByteArray bytes;
        // Version 1.2, a 1541, and one side.
        ByteWriter(bytes)
            .bytes(x64::magic)
            .u8(1)
            .u8(2)
            .u8(1)
            .u8(disk.geometry().tracks())
            .u8(0)
            .u8(shape.hasErrorBytes);
        ByteWriter(bytes, x64::headerSize).bytes(DumpImage::dumpOf(disk));
        return std::make_shared<X64Image>(bytes, shape);
    }
};

} // namespace

std::unique_ptr<const Format> x64Format()
{
    return std::make_unique<X64Format>();
}

} // namespace shoebox::commodore::disk
