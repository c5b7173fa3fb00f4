#include "tests/fuzz/drivers.h"
#include "tests/support/support.h"

#include <set>

namespace shoebox::fuzz {
namespace {

constexpr int mostEdits = 6;

/// An edit that was tried, with what it may change.
struct Step {
    const char *name = "";
    Edited result = fail(QString());
    /// The entries that it is about, with all that is in them.
    EntryIds subjects;
    /// It works below the files, so any of them may change.
    bool isRaw = false;
};

/// Makes one edit of each kind, as the model would ask for it.
class Editor {
public:
    Editor(const Container &container, Choices &choices)
        : m_container(container)
        , m_entries(container.listing().entries)
        , m_choices(choices)
    {
    }

    Step any()
    {
        constexpr std::array kinds{&Editor::add,       &Editor::remove,     &Editor::rename,
                                   &Editor::replace,   &Editor::reorder,    &Editor::setEntry,
                                   &Editor::setWhole,  &Editor::repair,     &Editor::restore,
                                   &Editor::setSector, &Editor::writeSector};
        return (this->*m_choices.among(kinds))();
    }

private:
    [[nodiscard]] bool can(Capability capability) const
    {
        return m_container.capabilities().testFlag(capability) &&
               (capability == Capability::Add || capability == Capability::Undelete || !m_entries.empty());
    }

    EntryId anyEntry() { return static_cast<EntryId>(m_choices.below(m_entries.size())); }

    std::optional<SectorId> anySector()
    {
        const Sectors *sectors = m_container.sectors();
        if (!sectors || sectors->layout().sectors.empty())
            return std::nullopt;
        return static_cast<SectorId>(m_choices.below(sectors->layout().sectors.size()));
    }

    std::optional<Setting> anySetting(Properties properties)
    {
        std::erase_if(properties, [](const Property &p) { return p.access != Access::Editable; });
        if (properties.empty())
            return std::nullopt;
        const Property property = m_choices.among(properties);
        const auto value = m_choices.valueFor(property);
        return value ? std::optional(Setting{property.key, *value}) : std::nullopt;
    }

    [[nodiscard]] bool isTaken(const Name &name, std::optional<EntryId> folder) const
    {
        return std::ranges::any_of(m_entries, [&](const Entry &entry) {
            return entry.parent == folder && entry.name.text().compare(name.text(), Qt::CaseInsensitive) == 0;
        });
    }

    Step add()
    {
        if (!can(Capability::Add))
            return {};
        const QString name = m_choices.text().remove(u'/');
        const QString extension = m_choices.among(std::array{".prg", ".seq", ".bin", ".bas", ".usr", ""});
        Arrival arrival{.file = {name + extension, m_choices.content()}};
        Placement placement{.options = m_choices.options(m_container.addOptions())};
        if (!m_entries.empty() && m_choices.flag()) {
            const EntryId id = anyEntry();
            const Entry &entry = m_container.listing()[id];
            placement.folder = entry.kind == EntryKind::Folder ? id : entry.parent;
            if (entry.kind != EntryKind::Folder && can(Capability::Reorder))
                placement.before = id;
            // A copy of an entry brings the attributes of its family along.
            Progress progress;
            if (entry.kind == EntryKind::File && entry.size < readingLimit && m_choices.flag())
                arrival = {.file = m_container.file(id, progress).value_or(arrival.file), .copy = 2};
        }
        const auto fit = m_container.fit(arrival, placement);
        if (!fit || isTaken(fit->name, placement.folder))
            return {};
        return {"adding", m_container.add(std::array{arrival}, placement)};
    }

    Step remove()
    {
        if (!can(Capability::Remove))
            return {};
        const EntryIds ids{anyEntry()};
        return {"removing", m_container.remove(ids), ids};
    }

    Step rename()
    {
        if (!can(Capability::Rename))
            return {};
        const EntryId id = anyEntry();
        const Edited renamed = m_container.rename(id, m_choices.text());
        if (!renamed)
            return {};
        require((*renamed)->listing().entries.size() == m_entries.size(), "renaming keeps every id");
        if (isTaken((*renamed)->listing()[id].name, m_container.listing()[id].parent))
            return {};
        return {"renaming", renamed, {id}};
    }

    Step replace()
    {
        const EntryId id = anyEntry();
        if (!can(Capability::Replace) || m_container.listing()[id].kind != EntryKind::File)
            return {};
        return {"replacing", m_container.replace(id, m_choices.content()), {id}};
    }

    Step reorder()
    {
        if (!can(Capability::Reorder))
            return {};
        const auto folder = m_container.listing()[anyEntry()].parent;
        EntryIds order;
        for (std::size_t i = 0; i < m_entries.size(); ++i) {
            if (m_entries[i].parent == folder)
                order.push_back(static_cast<EntryId>(i));
        }
        std::swap(order.front(), order[m_choices.below(order.size())]);
        return {"reordering", m_container.reorder(order)};
    }

    Step setEntry()
    {
        const EntryId id = anyEntry();
        const auto setting = m_entries.empty() ? std::nullopt : anySetting(m_container.entryProperties(id));
        if (!setting || setting->key == "name")
            return {};
        return {"setting an entry's property", m_container.setEntryProperty(id, *setting), {id}};
    }

    Step setWhole()
    {
        const auto setting = anySetting(m_container.properties());
        return setting ? Step{"setting a property", m_container.setProperty(*setting)} : Step();
    }

    Step repair()
    {
        Progress progress;
        const bool withRisk = m_choices.flag();
        Step step{.name = "repairing", .isRaw = withRisk};
        std::vector<Repair> repairs;
        for (const Finding &finding : m_container.check(progress).value_or(Findings())) {
            if (!finding.repair || (finding.repair->onRequestOnly && !withRisk))
                continue;
            repairs.push_back(*finding.repair);
            if (finding.entry)
                step.subjects.push_back(*finding.entry);
        }
        if (!repairs.empty())
            step.result = m_container.repair(repairs, progress);
        return step;
    }

    Step restore()
    {
        const std::size_t count = can(Capability::Undelete) ? m_container.remnants().size() : 0;
        return count > 0 ? Step{"undeleting", m_container.restore(std::array{m_choices.below(count)})}
                         : Step();
    }

    Step setSector()
    {
        const auto id = anySector();
        const auto setting = id ? anySetting(m_container.sectors()->sectorProperties(*id)) : std::nullopt;
        if (!setting)
            return {};
        return {.result = m_container.sectors()->setSectorProperty(*id, *setting), .isRaw = true};
    }

    Step writeSector()
    {
        const auto id = anySector();
        QByteArray data = id ? m_container.sectors()->readSector(*id) : QByteArray();
        if (data.isEmpty())
            return {};
        const auto offset = static_cast<qsizetype>(m_choices.below(static_cast<std::size_t>(data.size())));
        data[offset] = static_cast<char>(m_choices.below(256));
        const Edited written = m_container.sectors()->writeSector(*id, data);
        require(!written || (*written)->sectors()->readSector(*id) == data,
                "a sector holds what was written");
        return {.result = written, .isRaw = true};
    }

    const Container &m_container;
    const std::vector<Entry> &m_entries;
    Choices &m_choices;
};

/// A container with what its entries hold.
struct State {
    explicit State(ContainerPtr opened)
        : container(std::move(opened))
        , contents(contentsOf(*container))
    {
    }

    [[nodiscard]] bool liesIn(std::optional<EntryId> id, const EntryIds &ids) const
    {
        while (id && std::ranges::find(ids, *id) == ids.end())
            id = container->listing()[*id].parent;
        return id.has_value();
    }

    /// The contents of the sound files outside `except`.
    [[nodiscard]] std::multiset<QByteArray> soundFiles(const EntryIds &except = {}) const
    {
        std::multiset<QByteArray> files;
        for (std::size_t i = 0; i < contents.size(); ++i) {
            const Entry &entry = container->listing().entries[i];
            const auto &content = contents[i];
            if (content && entry.kind == EntryKind::File && !entry.damaged &&
                !liesIn(static_cast<EntryId>(i), except))
                files.insert(*content);
        }
        return files;
    }

    [[nodiscard]] bool isReadWhole() const
    {
        qint64 total = 0;
        for (const Entry &entry : container->listing().entries)
            total += std::min(entry.size, readingLimit);
        return total < readingLimit;
    }

    void requireFiles(const std::multiset<QByteArray> &files, const char *action) const
    {
        if (isReadWhole() && !std::ranges::includes(soundFiles(), files))
            qFatal("broken promise: %s lost or changed a file", action);
    }

    ContainerPtr container;
    std::vector<std::optional<QByteArray>> contents;
};

void saveAndReopen(const Format &format, Source source, const State &state)
{
    Progress progress;
    auto parts = state.container->parts(source.name);
    if (parts && parts->empty()) {
        parts = state.container->saved(progress).map([&](const Blob &data) {
            return std::vector<Part>{{source.name, data}};
        });
    }
    if (!parts)
        return; // Saving may be refused, as when a member that must be packed again cannot be read.
    source.name = parts->front().name;
    source.data = parts->front().data;
    source.sibling = [all = *parts](const QString &name) -> Result<Blob> {
        const auto part = std::ranges::find(all, name, &Part::name);
        return part == all.end() ? fail("It is missing.") : Result<Blob>(part->data);
    };
    require(format.probe(source) != Confidence::No, "a saved image is recognised");
    State(test::must(format.open(source, progress))).requireFiles(state.soundFiles(), "saving");
}

} // namespace

void edit(Trial &trial, Source source)
{
    const TightBytes original(test::must(source.data.readAll()));
    source.data = original.bytes();
    for (const auto &[format, opened] : openAll(trial, source)) {
        State state(opened);
        for (int edits = 0; edits < mostEdits && state.isReadWhole() && !trial.choices.areUsedUp(); ++edits) {
            const Step step = Editor(*state.container, trial.choices).any();
            if (!step.result)
                continue;
            State next(*step.result);
            if (!step.isRaw)
                next.requireFiles(state.soundFiles(step.subjects), step.name);
            state = std::move(next);
        }
        if (state.container != opened)
            saveAndReopen(*format, source, state);
    }
}

} // namespace shoebox::fuzz
