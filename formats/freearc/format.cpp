#include "formats/freearc/format.h"

#include "formats/core/spool.h"
#include "formats/freearc/archive.h"
#include "formats/freearc/tr.h"
#include "formats/freearc/writer.h"

namespace shoebox::freearc {
namespace {

constexpr qint64 headerBlockSize = 8;

/// Only these are searched for an archive that has neither its start nor its end where they belong.
bool mayHideArchive(const QString &name, const QByteArray &start)
{
    return start.startsWith("MZ") || start.startsWith("\177ELF") || start.startsWith("#!") ||
           name.endsWith(u".arc", Qt::CaseInsensitive);
}

} // namespace

FormatInfo FreeArcFormat::info() const
{
    return {
        .id = "freearc", .name = Tr::tr("FreeArc archive"), .extensions = {"arc"}, .medium = Medium::Archive};
}

Confidence FreeArcFormat::probe(const Source &source) const
{
    const Blob &data = source.data;
    const QByteArray start = data.head(signature.size());
    if (start.startsWith(signature))
        return descriptorAt(data, headerBlockSize) ? Confidence::Verified : Confidence::Signature;

    // No more than Structure, so that a container whose last member is an archive keeps its own format.
    const auto last = lastDescriptor(data, data.size());
    if (last && last->block.type == BlockType::Footer && endsAt(data, last->end))
        return Confidence::Structure;
    if (!mayHideArchive(source.name, start))
        return Confidence::No;
    Progress unwatched;
    const auto early = findDescriptors(data, 0, std::min(data.size(), limits::MiB), unwatched);
    return last || (early && !early->empty()) ? Confidence::Structure : Confidence::No;
}

Result<ContainerPtr> FreeArcFormat::open(const Source &source, Progress &progress) const
{
    SB_ASSIGN(Layout layout, Layout::read(source.data, source.password, progress));
    SB_ASSIGN(ContainerPtr archive, Archive::open(std::move(layout)));
    return archive;
}

Properties FreeArcFormat::createOptions() const
{
    Properties options = Settings().properties(Access::Editable);
    options.push_back(Property::text("password", Tr::tr("Password"), {}, 1024));
    options.push_back(Property::flag("encrypt_names", Tr::tr("Encrypt names too"), true));
    options.push_back(Property::number("recovery", Tr::tr("Recovery record, %"), 0, {0, 100}));
    return options;
}

Result<ContainerPtr> FreeArcFormat::create(const QString &name, const Options &options) const
{
    Settings settings;
    for (const Property &property : settings.properties(Access::Editable))
        settings.set(options[property.key]);
    if (const qint64 percent = options["recovery"].number(); percent > 0)
        settings.recovery = QByteArray::number(percent) + '%';

    Layout nothing;
    if (const QString password = options["password"].text(); !password.isEmpty()) {
        nothing.password = password;
        settings.dataCiphers = ciphersIn(cipher::usualMethod);
        if (options["encrypt_names"].flag())
            settings.indexCiphers = settings.dataCiphers;
    }
    Progress unwatched;
    Spool spool;
    SB_TRY(writeArchive(nothing, {}, settings, sinkTo(spool), unwatched));
    SB_ASSIGN(const Blob bytes, spool.finish());
    return open({name, bytes, nothing.password}, unwatched);
}

} // namespace shoebox::freearc
