#include "model/files/extraction_plan.h"

#include "model/files/contents.h"
#include "model/files/host_file.h"
#include "model/files/host_names.h"
#include "model/files/locator.h"
#include "model/tr.h"

#include <QFileInfo>

namespace shoebox::model {
namespace {

class ExtractionPlanner {
public:
    ExtractionPlanner(const ExtractOptions &options, Progress &progress)
        : m_options(options)
        , m_progress(progress)
    {
    }

    Result<ExtractionPlan> run(const ImagePtr &image, std::span<const EntryId> ids, const QString &path)
    {
        const QFileInfo info(path);
        if (info.exists() && !info.isDir())
            return fail(fill(Tr::tr("%1 is not a folder."), printable(path)));
        m_plan.folders += path;
        Folder top{path, info.exists(), true};
        SB_TRY(planImage(image, ids, top));
        return std::move(m_plan);
    }

private:
    struct Folder {
        QString path;
        bool exists = false;
        bool isTop = false;
        HostNamer namer;
    };

    /// One image's share of the work.
    struct Source {
        ImagePtr image;
        std::map<EntryId, ImagePtr> inner;
        std::map<EntryId, ExtractionPlan::Target> targets;
    };

    Status planImage(const ImagePtr &image, std::span<const EntryId> ids, Folder &folder)
    {
        Source source{image};
        if (m_options.recursive)
            SB_TRY(openNested(source, image->index().withDescendants(ids)));
        SB_TRY(planEntries(source, ids, folder));
        m_plan.batches.push_back({image, std::move(source.targets)});
        return {};
    }

    Status openNested(Source &source, const EntryIds &ids)
    {
        const Image &image = *source.image;
        return readContents(image.container(), ids, m_progress, [&](EntryId id, const Result<Blob> &content) {
            // What does not open, or holds what cannot be read, is extracted as the file that it is.
            const auto inner =
                content ? image.openContent(id, *content, image.password(), m_progress) : ImagePtr();
            const QString path = innerPath(image, id).sliced(1);
            if (!inner)
                m_plan.problems += inner.error().about(path).message;
            if (!inner || !*inner)
                return Status();
            const Listing &listing = (*inner)->listing();
            for (const Finding &finding : listing.findings) {
                if (finding.severity != Severity::Note)
                    m_plan.problems += path + ": " + finding.message;
            }
            if ((*inner)->index().fileCount() > 0 && isWhollyReadable(**inner))
                source.inner[id] = *inner;
            return Status();
        });
    }

    bool isWhollyReadable(const Image &image)
    {
        const auto stopAtFault = [](EntryId, const Result<Blob> &content) {
            return content ? Status() : fail(content.error());
        };
        return readContents(image.container(), allEntries(image.listing()), m_progress, stopAtFault)
            .has_value();
    }

    Status planEntries(Source &source, std::span<const EntryId> ids, Folder &folder)
    {
        for (const EntryId id : ids) {
            SB_TRY(m_progress.advance());
            const Entry &entry = source.image->listing()[id];
            if (entry.kind == EntryKind::Folder) {
                SB_ASSIGN(Folder below, subfolder(folder, entry.name.text()));
                SB_TRY(planEntries(source, worthExtracting(*source.image, id), below));
            } else if (const auto inner = source.inner.find(id); inner != source.inner.end()) {
                if (inner->second->isLaterPart() && ids.size() > 1)
                    continue;
                SB_ASSIGN(Folder below, subfolder(folder, entry.name.text()));
                SB_TRY(planImage(inner->second, worthExtracting(*inner->second, {}), below));
            } else {
                SB_TRY(planFile(source, id, folder));
            }
        }
        return {};
    }

    Result<Folder> subfolder(Folder &parent, const QString &name)
    {
        Folder folder{pathIn(parent.path, parent.namer.claim(name))};
        if (parent.exists) {
            const QFileInfo info(folder.path);
            // A link could lead out of the chosen folder.
            if (info.isSymLink() || (info.exists() && !info.isDir()))
                return fail(
                    fill(Tr::tr("%1 is in the way: it is not a plain folder."), printable(folder.path)));
            folder.exists = info.exists();
        }
        m_plan.folders += folder.path;
        if (parent.isTop)
            m_plan.topLevel += folder.path;
        return folder;
    }

    Status planFile(Source &source, EntryId id, Folder &folder)
    {
        const Container &container = source.image->container();
        File file = container.describe(id);
        ExtractionPlan::Target target{.modified = file.modified};
        // Exporters go by a family's attributes, so other files need not be read in advance.
        if (!m_options.exporter.isEmpty() && !file.attributes.isEmpty()) {
            SB_ASSIGN(file, container.file(id, m_progress));
            file = source.image->registry().exported(m_options.exporter, file);
            target.converted = file.data;
        }

        const auto occupied = [&] {
            if (!folder.exists)
                return false;
            const QFileInfo info(target.path);
            return info.exists() || info.isSymLink();
        };
        do {
            target.path = pathIn(folder.path, folder.namer.claim(file.hostName));
        } while (m_options.existing == OnExisting::KeepBoth && occupied());

        if (occupied()) {
            m_plan.existing += target.path;
            if (m_options.existing == OnExisting::Skip)
                return {};
            const QFileInfo info(target.path);
            if (m_options.existing == OnExisting::Replace && (info.isSymLink() || !info.isFile()))
                return fail(
                    fill(Tr::tr("%1 is in the way: it is not a plain file."), printable(target.path)));
            target.replaces = true;
        }
        if (folder.isTop)
            m_plan.topLevel += target.path;
        source.targets[id] = std::move(target);
        return {};
    }

    const ExtractOptions &m_options;
    Progress &m_progress;
    ExtractionPlan m_plan;
};

} // namespace

Result<ExtractionPlan> planExtraction(const ImagePtr &image, std::span<const EntryId> ids,
                                      const QString &folder, const ExtractOptions &options,
                                      Progress &progress)
{
    return ExtractionPlanner(options, progress).run(image, ids, folder);
}

} // namespace shoebox::model
