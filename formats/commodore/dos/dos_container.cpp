#include "formats/commodore/dos/dos_container.h"

#include "formats/commodore/admission.h"
#include "formats/commodore/dos/diagnosis.h"
#include "formats/commodore/dos/directory_screen.h"
#include "formats/commodore/dos/dos_properties.h"
#include "formats/commodore/dos/file_edits.h"
#include "formats/commodore/dos/file_writer.h"
#include "formats/commodore/dos/repairs.h"
#include "formats/commodore/dos/sector_fields.h"
#include "formats/commodore/dos/sector_usage.h"
#include "formats/commodore/dos/undelete.h"
#include "formats/commodore/host_name.h"
#include "formats/commodore/petscii.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::disk {
namespace {

Findings allFindings(const Image &image, const FileSystem &fileSystem, Scrutiny scrutiny)
{
    Findings findings = image.findings();
    std::ranges::move(diagnose(fileSystem, scrutiny), std::back_inserter(findings));
    return findings;
}

} // namespace

DosContainer::DosContainer(ImagePtr image)
    : m_image(std::move(image))
    , m_fileSystem(m_image->disk())
{
    m_listing.variant = m_image->variant();
    m_listing.findings = allFindings(*m_image, m_fileSystem, Scrutiny::Damage);
    m_listing.blocksFree = 0;
    if (!m_fileSystem.exists())
        return;
    // The figure that tools agree on is a stock drive's, which knows nothing of an extended BAM.
    const Volume &root = m_fileSystem.root();
    const int stock = root.blocksFreeUpTo(disk(), disk().geometry().traits().usualTracks);
    m_listing.label = root.name(disk());
    m_listing.blocksFree = stock;
    m_listing.freeSpace = Tr::tr("%n block(s) free", nullptr, stock);
    if (const int more = root.blocksFree(disk()) - stock; more > 0)
        m_listing.freeSpace = fill(Tr::tr("%1, and %2 beyond track 35"), m_listing.freeSpace, more);
    m_listing.entries.reserve(m_fileSystem.items().size());
    for (const Item &item : m_fileSystem.items())
        m_listing.entries.push_back(entryOf(item));
}

ContainerPtr DosContainer::of(ImagePtr image)
{
    return std::make_shared<DosContainer>(std::move(image));
}

Entry DosContainer::entryOf(const Item &item) const
{
    const DirectoryEntry stored = m_fileSystem.entry(item);
    Entry entry{.name = m_fileSystem.nameOf(item),
                .type = listedType(item, stored),
                .size = sizeOfItem(item),
                .parent = m_fileSystem.directories()[item.directory].folder,
                .damaged = isDamaged(m_fileSystem, item)};
    if (item.isPartition())
        entry.kind = item.shape == Shape::Folder ? EntryKind::Folder : EntryKind::Raw;
    else if (item.shape == Shape::Line || stored.is(CbmType::Del))
        entry.kind = EntryKind::Separator;
    if (item.shape == Shape::Relative)
        entry.recordSize = describeItem(item, disk()).recordSize;
    if (item.onBorder)
        entry.detail = Tr::tr("on the GEOS border");
    else if (item.isGeos())
        entry.detail = QStringLiteral("GEOS");
    return entry;
}

Edited DosContainer::with(const Result<Disk> &edited) const
{
    if (!edited)
        return fail(edited.error());
    for (const SectorId id : disk().geometry().all()) {
        if (disk().isMissing(id) &&
            (edited->sector(id) != disk().sector(id) || edited->error(id) != disk().error(id))) {
            return fail(ErrorKind::Damaged,
                        fill(Tr::tr("This would change the sector %1, which the image lacks."),
                             disk().geometry().label(id)));
        }
    }
    return m_image->with(*edited).map(of);
}

/// On an odd disk, only its entries show that a sector is part of the directory, and an edit can tip that.
Edited DosContainer::withFiles(const Result<Disk> &edited, qint64 change) const
{
    SB_ASSIGN(ContainerPtr result, with(edited));
    if (std::ssize(result->listing().entries) < std::ssize(m_listing.entries) + change)
        return fail(ErrorKind::Damaged, Tr::tr("After this change, the files would not read back exactly."));
    return result;
}

Capabilities DosContainer::capabilities() const
{
    if (!m_fileSystem.exists())
        return {};
    return Capability::Add | Capability::Remove | Capability::Rename | Capability::Reorder |
           Capability::Replace | Capability::Undelete | Capability::RepeatedNames | Capability::CaseSensitive;
}

QString DosContainer::restriction() const
{
    return m_fileSystem.exists()
               ? QString()
               : Tr::tr("The disk has no CBM DOS directory, so only its sectors can be edited.");
}

const Charset &DosContainer::charset() const
{
    return petsciiUpper();
}

Status DosContainer::read(EntryId id, const Sink &sink, Progress &progress) const
{
    SB_ASSIGN(const QByteArray bytes, readItem(m_fileSystem.item(id), disk()));
    SB_TRY(sink(bytes));
    return progress.advance(bytes.size());
}

File DosContainer::describe(EntryId id) const
{
    const Item &item = m_fileSystem.item(id);
    const CbmFile file = describeItem(item, disk());
    if (item.isPartition())
        return {.hostName = hostStemOf(file) + (item.shape == Shape::Folder ? "" : ".cbm")};
    return toFile(file);
}

std::optional<Screen> DosContainer::directory(std::optional<EntryId> folder) const
{
    if (!m_fileSystem.exists())
        return std::nullopt;
    return directoryScreen(m_fileSystem, m_fileSystem.directoryOf(folder));
}

Result<Fit> DosContainer::fit(const Arrival &arrival, const Placement &) const
{
    if (!m_fileSystem.exists())
        return refusal();
    SB_ASSIGN(const Admitted admitted, admit(arrival));
    if (admitted.file.type == CbmType::Rel)
        SB_TRY(checkRelativeSize(disk().geometry(), admitted.file.data.size()));
    return admitted.fit();
}

Edited DosContainer::add(std::span<const Arrival> arrivals, const Placement &placement) const
{
    if (!m_fileSystem.exists())
        return refusal();
    std::vector<CbmFile> files;
    for (const Arrival &arrival : arrivals) {
        SB_ASSIGN(Admitted admitted, admit(arrival));
        files.push_back(std::move(admitted.file));
    }
    return withFiles(addFiles(m_fileSystem, files, placement.folder, placement.before), std::ssize(files));
}

Edited DosContainer::remove(std::span<const EntryId> ids) const
{
    const std::set<EntryId> removed(ids.begin(), ids.end());
    const auto goes = [&](const Item &item) {
        return removed.contains(m_fileSystem.idOf(item)) || m_fileSystem.liesInside(item, removed);
    };
    return withFiles(removeFiles(m_fileSystem, removed), -std::ranges::count_if(m_fileSystem.items(), goes));
}

Edited DosContainer::rename(EntryId id, const QString &name) const
{
    SB_ASSIGN(const QByteArray bytes, encodeName(name, *m_listing[id].name.charset));
    return with(renameFile(m_fileSystem, id, bytes));
}

Edited DosContainer::replace(EntryId id, const Blob &data) const
{
    SB_ASSIGN(const QByteArray bytes, data.readAll());
    return withFiles(replaceFile(m_fileSystem, id, bytes));
}

Edited DosContainer::reorder(std::span<const EntryId> order) const
{
    return withFiles(reorderFiles(m_fileSystem, order));
}

std::vector<File> DosContainer::separators() const
{
    return m_fileSystem.exists() ? separatorPalette() : std::vector<File>();
}

Properties DosContainer::properties() const
{
    Properties all = volumeProperties(m_fileSystem);
    std::ranges::move(m_image->properties(), std::back_inserter(all));
    return all;
}

Edited DosContainer::setProperty(const Setting &setting) const
{
    if (findProperty(m_image->properties(), setting.key))
        return m_image->withSetting(setting).map(of);
    return withFiles(withVolumeSetting(m_fileSystem, setting));
}

Properties DosContainer::entryProperties(EntryId id) const
{
    return itemProperties(m_fileSystem, m_fileSystem.item(id));
}

Edited DosContainer::setEntryProperty(EntryId id, const Setting &setting) const
{
    if (setting.key == u"name")
        return rename(id, setting.text());
    return withFiles(withItemSetting(m_fileSystem, m_fileSystem.item(id), setting));
}

Result<Findings> DosContainer::check(Progress &progress) const
{
    SB_TRY(progress.advance());
    Findings findings = allFindings(*m_image, m_fileSystem, Scrutiny::Everything);
    // Only the CVT form can fail to hold a file.
    for (const Item &item : m_fileSystem.items()) {
        if (const auto cvt = item.isGeos() ? readItem(item, disk()) : QByteArray(); !cvt) {
            findings.push_back({Severity::Error, cvt.error().about(m_fileSystem.nameOf(item).text()).message,
                                m_fileSystem.idOf(item), item.recordIndex});
        }
    }
    return findings;
}

Edited DosContainer::repair(std::span<const Repair> repairs, Progress &progress) const
{
    return with(repaired(m_fileSystem, repairs, progress));
}

std::vector<Remnant> DosContainer::remnants() const
{
    return findRemnants(m_fileSystem);
}

Edited DosContainer::restore(std::span<const std::size_t> positions) const
{
    return withFiles(restoreRemnants(m_fileSystem, positions),
                     std::ssize(std::set(positions.begin(), positions.end())));
}

Status DosContainer::save(QIODevice &device, Progress &) const
{
    SB_ASSIGN(const QByteArray bytes, m_image->bytes());
    return sinkTo(device)(bytes);
}

Result<std::vector<Part>> DosContainer::parts(const QString &name) const
{
    return m_image->parts(name);
}

QByteArray DosContainer::readSector(SectorId id) const
{
    return disk().sector(id).toByteArray();
}

Edited DosContainer::writeSector(SectorId id, const QByteArray &data) const
{
    if (data.size() != sectorSize)
        return fail(fill(Tr::tr("A sector has %1 bytes, not %2."), sectorSize, data.size()));
    Disk edited = disk();
    edited.write(id, 0, data);
    return with(edited);
}

std::vector<SectorUse> DosContainer::usage() const
{
    return sectorUsage(m_fileSystem);
}

std::vector<SectorId> DosContainer::chain(EntryId id) const
{
    std::vector<SectorId> blocks;
    m_fileSystem.item(id).forEachBlock([&](SectorId block) { blocks.push_back(block); });
    return blocks;
}

std::vector<Field> DosContainer::fields(SectorId id) const
{
    return sectorFields(m_fileSystem, id);
}

Properties DosContainer::sectorProperties(SectorId id) const
{
    std::vector<ReadError> errors = m_image->recordableErrors();
    if (std::ranges::count(errors, disk().error(id)) == 0)
        errors.push_back(disk().error(id));
    std::vector<Choice> choices;
    choices.reserve(errors.size());
    for (const ReadError error : errors)
        choices.push_back({errorId(error), errorText(error)});
    const Access access = errors.size() > 1 && !disk().isMissing(id) ? Access::Editable : Access::ReadOnly;
    Properties all{Property::choice("error", Tr::tr("Error"), errorId(disk().error(id)), choices, access)};
    if (const auto free = m_fileSystem.isMarkedFree(id))
        all.push_back(Property::flag("allocated", Tr::tr("Allocated"), !*free));
    return all;
}

Edited DosContainer::setSectorProperty(SectorId id, const Setting &setting) const
{
    Editor editor(m_fileSystem);
    if (setting.key == u"allocated")
        editor.markFree(id, !setting.flag());
    for (const ReadError error : m_image->recordableErrors()) {
        if (setting.key == u"error" && setting.text() == errorId(error))
            editor.disk().setError(id, error);
    }
    return with(editor.finish());
}

} // namespace shoebox::commodore::disk
