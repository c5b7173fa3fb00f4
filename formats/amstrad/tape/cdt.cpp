#include "formats/amstrad/tape/cdt.h"

#include "formats/amstrad/machine.h"
#include "formats/amstrad/tape/tape_editor.h"
#include "formats/amstrad/tape/tape_transfer.h"
#include "formats/amstrad/tr.h"
#include "formats/core/byte_reader.h"

namespace shoebox::amstrad {
namespace {

/// What CAT prints for a type: "$" for BASIC, and on from there.
char catalogueMark(FileType type)
{
    return static_cast<char>('$' + (static_cast<quint8>(type) & 0x0F));
}

class CdtContainer final : public ImageContainer {
public:
    explicit CdtContainer(Tape tape)
        : m_tape(std::move(tape))
    {
        m_listing.variant = Tr::tr("CDT, %n block(s)", nullptr, plural(m_tape.blocks().size()));
        m_listing.findings = m_tape.findings();
        for (const TapeItem &item : m_tape.items()) {
            m_listing.entries.push_back(
                {.name = itemName(item),
                 .kind = item.isFile() ? EntryKind::File : EntryKind::Raw,
                 .type = item.isFile() ? typeName(item.header().load.type) : QStringLiteral("custom"),
                 .size = item.size,
                 .damaged = item.damaged});
        }
    }

    static Edited over(const QByteArray &image)
    {
        SB_ASSIGN(Tape tape, Tape::parse(image));
        return std::make_shared<const CdtContainer>(std::move(tape));
    }

    const Listing &listing() const override { return m_listing; }
    const Charset &charset() const override { return cpcCharset(); }
    QByteArray image() const override { return m_tape.image(); }
    QByteArray entryBytes(EntryId id) const override { return m_tape.read(itemOf(id)); }
    File describe(EntryId id) const override { return describeItem(itemOf(id)); }

    Capabilities capabilities() const override
    {
        const Capabilities always = Capability::Rename | Capability::RepeatedNames;
        if (m_tape.hasJumps())
            return always;
        return always | Capability::Add | Capability::Remove | Capability::Reorder | Capability::Replace;
    }

    QString restriction() const override
    {
        return m_tape.hasJumps()
                   ? Tr::tr("The tape has jumps that count blocks, so no block can come, go or move.")
                   : QString();
    }

    std::optional<Screen> directory(std::optional<EntryId>) const override
    {
        Screen screen = cpcScreen();
        for (std::size_t index = 0; index < m_tape.items().size(); ++index) {
            const TapeItem &item = m_tape.items()[index];
            const QByteArray name = itemName(item).bytes;
            QByteArray line =
                (name.isEmpty() ? QByteArray("Unnamed file") : name).leftJustified(tapeNameSize + 1);
            if (item.isFile()) {
                line += "block " + QByteArray::number(item.parts.back().header.number).leftJustified(3);
                line += catalogueMark(item.header().load.type);
                line += item.damaged ? " Read error" : " Ok";
            }
            screen.lines.push_back(cpcLine(line, static_cast<EntryId>(index),
                                           item.isFile() ? Ink::BrightYellow : Ink::BrightCyan));
        }
        return screen;
    }

    Result<Fit> fit(const Arrival &arrival, const Placement &) const override
    {
        SB_TRY(checkBlocksMayChange());
        SB_ASSIGN(const TapeFile file, admitToTape(arrival));
        return file.fit;
    }

    Properties addOptions() const override
    {
        return {Property::choice("baud", Tr::tr("Speed"), "2000",
                                 {{"1000", Tr::tr("1000 baud")}, {"2000", Tr::tr("2000 baud")}})};
    }

    Edited add(std::span<const Arrival> arrivals, const Placement &placement) const override
    {
        SB_TRY(checkBlocksMayChange());
        const Baud baud = placement.options["baud"].text() == u"1000" ? Baud::Slow : Baud::Fast;
        const BlockIndex place = placement.before ? itemOf(*placement.before).first : m_tape.blocks().size();
        TapeEditor editor(m_tape);
        for (const Arrival &arrival : arrivals) {
            SB_ASSIGN(const TapeFile file, admitToTape(arrival));
            editor.insertBefore(
                place, file.load ? fileBlocks(file.fit.name.bytes, *file.load, file.data, baud) : file.data);
        }
        return over(editor.image());
    }

    Edited remove(std::span<const EntryId> ids) const override
    {
        SB_TRY(checkBlocksMayChange());
        TapeEditor editor(m_tape);
        for (const EntryId id : ids)
            editor.remove(itemOf(id));
        return over(editor.image());
    }

    Edited rename(EntryId id, const QString &text) const override
    {
        if (!itemOf(id).isFile())
            return fail(ErrorKind::Unsupported,
                        Tr::tr("The block of a custom loader has no name to change."));
        SB_ASSIGN(const QByteArray name, typedTapeName(text));
        TapeEditor editor(m_tape);
        editor.changeHeaders(itemOf(id), [&](PartHeader &header) { header.name = name; });
        return withSameItems(editor);
    }

    Edited replace(EntryId id, const Blob &data) const override
    {
        SB_TRY(checkBlocksMayChange());
        const TapeItem &item = itemOf(id);
        if (item.damaged)
            return fail(ErrorKind::Damaged,
                        Tr::tr("A damaged file cannot be given new data. Remove it first."));
        SB_ASSIGN(const QByteArray bytes, data.readAll());
        TapeEditor editor(m_tape);
        if (item.isFile()) {
            if (bytes.size() > item.size)
                SB_TRY(checkTapeLength(item.header().load.type, bytes.size()));
            editor.rewrite(item, bytes);
        } else if (isCustomItem(bytes)) {
            editor.exchange(item, bytes);
        } else {
            return fail(Tr::tr("The block of a custom loader can only be replaced by a whole CDT block."));
        }
        return withSameItems(editor);
    }

    Edited reorder(std::span<const EntryId> order) const override
    {
        SB_TRY(checkBlocksMayChange());
        TapeEditor editor(m_tape);
        for (std::size_t place = 0; place < order.size(); ++place) {
            const TapeItem &item = itemOf(order[place]);
            if (indexOf(order[place]) != place && holdsBrackets(item)) {
                return fail(
                    fill(Tr::tr("“%1” cannot move, since a group or a loop starts or ends inside it."),
                         itemName(item).text()));
            }
            editor.exchange(m_tape.items().at(place), m_tape.blocksOf(item));
        }
        return over(editor.image());
    }

    Properties properties() const override
    {
        ByteReader in(m_tape.image(), tzxSignature.size());
        const int major = in.u8();
        const QString minor = QString::number(in.u8()).rightJustified(2, u'0');
        return {Property::fact("version", Tr::tr("Version"), fill(QStringLiteral("%1.%2"), major, minor)),
                Property::fact("blocks", Tr::tr("Blocks"), std::ssize(m_tape.blocks()))};
    }

    Properties entryProperties(EntryId id) const override
    {
        const TapeItem &item = itemOf(id);
        const TzxBlock &last = m_tape.blocks()[item.end - 1];
        if (!item.isFile())
            return last.properties();
        Properties all{Property::text("name", Tr::tr("Name"), itemName(item), tapeNameSize)};
        std::ranges::move(item.header().load.properties(), std::back_inserter(all));
        all.push_back(Property::fact("blocks", Tr::tr("Blocks"), std::ssize(item.parts)));
        if (last.baud() > 0)
            all.push_back(Property::fact("baud", Tr::tr("Baud"), last.baud()));
        return all;
    }

    Edited setEntryProperty(EntryId id, const Setting &setting) const override
    {
        const TapeItem &item = itemOf(id);
        if (setting.key == u"name" || !item.isFile())
            return rename(id, setting.text());
        // Each part has its own load address, and they all move together.
        const int start = item.header().load.loadAddress;
        const int shift = item.header().load.with(setting).loadAddress - start;
        TapeEditor editor(m_tape);
        editor.changeHeaders(item, [&](PartHeader &header) {
            const auto address = static_cast<quint16>(header.load.loadAddress + shift);
            header.load = header.load.with(setting);
            header.load.loadAddress = address;
        });
        return over(editor.image());
    }

    std::vector<Region> regions() const override
    {
        std::vector<Region> all;
        for (const TzxBlock &block : m_tape.blocks()) {
            all.push_back({fill(QStringLiteral("%1: %2"), all.size() + 1, block.kindName()), block.summary(),
                           contentOf(block).size()});
        }
        for (const TapeItem &item : m_tape.items()) {
            for (const TapePart &part : item.parts) {
                const QString name = itemName(item).text();
                all[part.headerBlock].detail = fill(Tr::tr("header %2 of “%1”"), name, part.header.number);
                all[part.dataBlock].detail = fill(Tr::tr("data %2 of “%1”"), name, part.header.number);
            }
        }
        if (m_tape.isCutOff())
            all.push_back({Tr::tr("Unread rest"), {}, m_tape.rest().size()});
        return all;
    }

    Result<Blob> readRegion(RegionId id) const override
    {
        const bool isBlock = indexOf(id) < m_tape.blocks().size();
        return Blob((isBlock ? contentOf(m_tape.blocks()[indexOf(id)]) : m_tape.rest()).toByteArray());
    }

    Properties regionProperties(RegionId id) const override
    {
        return indexOf(id) < m_tape.blocks().size() ? m_tape.blocks()[indexOf(id)].properties()
                                                    : Properties();
    }

private:
    const TapeItem &itemOf(EntryId id) const { return m_tape.items().at(indexOf(id)); }

    static QByteArrayView contentOf(const TzxBlock &block)
    {
        return block.role() == BlockRole::Data ? block.payload() : block.bytes.sliced(1);
    }

    bool holdsBrackets(const TapeItem &item) const
    {
        const auto blocks = std::span(m_tape.blocks()).subspan(item.first, item.end - item.first);
        return std::ranges::count(blocks, BlockRole::Bracket, &TzxBlock::role) > 0;
    }

    /// Only their names and their order tell which blocks are one file.
    Edited withSameItems(const TapeEditor &editor) const
    {
        SB_ASSIGN(ContainerPtr edited, over(editor.image()));
        if (edited->listing().entries.size() != m_listing.entries.size())
            return fail(Tr::tr("This change would join blocks of two entries into one file."));
        return edited;
    }

    Status checkBlocksMayChange() const { return m_tape.hasJumps() ? Status(refusal()) : Status(); }

    Tape m_tape;
    Listing m_listing;
};

class CdtFormat final : public Format {
public:
    FormatInfo info() const override
    {
        return {"cdt", Tr::tr("Amstrad CPC tape (CDT)"), {"cdt"}, Medium::Tape, cpcMachine()};
    }

    Confidence probe(const Source &source) const override
    {
        return source.data.head(tzxHeaderSize).startsWith(tzxSignature) ? Confidence::Signature
                                                                        : Confidence::No;
    }

    Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray image, source.data.readAll());
        return CdtContainer::over(image);
    }

    Result<ContainerPtr> create(const QString &, const Options &) const override
    {
        return CdtContainer::over(blankTzx());
    }

    std::optional<Result<Conversion>> copyMedium(const Container &source) const override
    {
        // Copying the entries of a tape would lose its pauses and texts.
        const auto *tape = dynamic_cast<const CdtContainer *>(&source);
        if (!tape)
            return std::nullopt;
        return Conversion{std::make_shared<const CdtContainer>(*tape)};
    }
};

} // namespace

std::unique_ptr<const Format> cdtFormat()
{
    return std::make_unique<CdtFormat>();
}

} // namespace shoebox::amstrad
