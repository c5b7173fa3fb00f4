#include "model/files/extraction.h"

#include "model/files/extraction_plan.h"
#include "model/files/host_names.h"
#include "model/files/safe_writing.h"
#include "model/tr.h"

#include <QDir>
#include <QSaveFile>

namespace shoebox::model {
namespace {

/// A host file being extracted. It is gone again unless it is finished.
class OutputFile {
public:
    OutputFile(const ExtractionPlan::Target &target, qint64 size)
        : m_target(target)
        , m_left(size)
    {
        if (target.replaces)
            m_device = std::make_unique<QSaveFile>(target.path);
        else
            m_device = std::make_unique<QFile>(target.path);
    }
    Q_DISABLE_COPY_MOVE(OutputFile)

    ~OutputFile()
    {
        if (m_device->isOpen() && !m_target.replaces)
            QFile::remove(m_target.path);
    }

    Status open()
    {
        // NewOnly follows no link and overwrites nothing that appeared since the plan was made.
        const auto mode = QIODevice::WriteOnly | QIODevice::Unbuffered;
        return m_device->open(m_target.replaces ? mode : mode | QIODevice::NewOnly) ? Status() : failure();
    }

    Status write(QByteArrayView data)
    {
        data.truncate(std::min<qint64>(data.size(), m_left));
        m_left -= data.size();
        return sinkTo(*m_device)(data) ? Status() : failure();
    }

    Status finish()
    {
        if (m_target.modified)
            m_device->setFileTime(*m_target.modified, QFileDevice::FileModificationTime);
        if (auto *replacing = qobject_cast<QSaveFile *>(m_device.get()))
            return replacing->commit() ? Status() : failure();
        m_device->close();
        return {};
    }

    /// Keeps what was read of a bad entry under a name that says so. Returns that name, if it could.
    std::optional<QString> keepAsDamaged()
    {
        auto *plain = qobject_cast<QFile *>(m_device.get());
        if (!plain || plain->size() == 0)
            return std::nullopt;
        const QString path = m_target.path + QLatin1String(".damaged");
        plain->close();
        if (plain->rename(path))
            return QFileInfo(path).fileName();
        plain->remove();
        return std::nullopt;
    }

private:
    Status failure() const
    {
        return fail(
            fill(Tr::tr("%1 cannot be written: %2."), printable(m_target.path), m_device->errorString()));
    }

    const ExtractionPlan::Target &m_target;
    std::unique_ptr<QFileDevice> m_device;
    qint64 m_left;
};

class BatchWriter {
public:
    BatchWriter(const ExtractionPlan::Batch &batch, Extracted &result)
        : m_batch(batch)
        , m_result(result)
    {
    }

    Status run(Progress &progress)
    {
        EntryIds streamed;
        for (const auto &[id, target] : m_batch.targets) {
            if (target.converted) {
                SB_ASSIGN(const Delivery delivery, deliveryFor(id));
                SB_TRY(delivery.close(target.converted->streamTo(delivery.write)));
            } else {
                streamed.push_back(id);
                progress.expect(m_batch.image->listing()[id].size);
            }
        }
        return m_batch.image->container().readMany(
            streamed, [this](EntryId id) { return deliveryFor(id); }, progress);
    }

private:
    Result<Delivery> deliveryFor(EntryId id)
    {
        const auto &target = m_batch.targets.at(id);
        const auto output = std::make_shared<OutputFile>(
            target, target.converted ? target.converted->size() : m_batch.image->container().trueSize(id));
        SB_TRY(output->open());
        return Delivery{[output](QByteArrayView data) { return output->write(data); },
                        [this, id, output](const Status &outcome) { return close(id, *output, outcome); }};
    }

    Status close(EntryId id, OutputFile &output, const Status &outcome)
    {
        QString problem;
        if (outcome) {
            SB_TRY(output.finish());
            if (m_batch.image->listing()[id].damaged)
                problem = Tr::tr("It is damaged; what could be read was extracted.");
        } else {
            if (outcome.error().kind != ErrorKind::Damaged && outcome.error().kind != ErrorKind::Unsupported)
                return outcome;
            problem = outcome.error().message;
            if (const auto kept = output.keepAsDamaged())
                problem += u' ' + fill(Tr::tr("What could be read is in %1."), printable(*kept));
        }
        const std::scoped_lock lock(m_mutex);
        m_result.fileCount += outcome ? 1 : 0;
        if (!problem.isEmpty())
            m_result.problems += m_batch.image->index().path(id) + ": " + problem;
        return {};
    }

    const ExtractionPlan::Batch &m_batch;
    Extracted &m_result;
    std::mutex m_mutex;
};

} // namespace

EntryIds worthExtracting(const Image &image, std::optional<EntryId> folder)
{
    EntryIds ids = image.index().childrenOf(folder);
    std::erase_if(ids, [&](EntryId id) {
        return image.listing()[id].kind == EntryKind::Separator && image.listing()[id].size == 0;
    });
    return ids;
}

Result<QStringList> existingTargets(const ImagePtr &image, std::span<const EntryId> ids,
                                    const QString &folder, const ExtractOptions &options, Progress &progress)
{
    SB_ASSIGN(const ExtractionPlan plan, planExtraction(image, ids, folder, options, progress));
    return plan.existing;
}

Result<Extracted> extract(const ImagePtr &image, std::span<const EntryId> ids, const QString &folder,
                          const ExtractOptions &options, Progress &progress)
{
    if (image->listing().needsPassword)
        return fail(ErrorKind::PasswordNeeded, Tr::tr("Its files are encrypted, and need a password."));
    SB_ASSIGN(const ExtractionPlan plan, planExtraction(image, ids, folder, options, progress));
    if (options.existing == OnExisting::Refuse && !plan.existing.isEmpty()) {
        const QString first = printable(plan.existing.first());
        return fail(plan.existing.size() == 1
                        ? fill(Tr::tr("%1 exists already, so nothing was extracted."), first)
                        : fill(Tr::tr("%1 and %n other file(s) exist already, so nothing was extracted.",
                                      nullptr, plural(plan.existing.size() - 1)),
                               first));
    }
    for (const QString &path : plan.folders) {
        if (!QDir().mkpath(path))
            return fail(fill(Tr::tr("The folder %1 cannot be created."), printable(path)));
    }
    Extracted result{.paths = plan.topLevel, .problems = plan.problems};
    for (const ExtractionPlan::Batch &batch : plan.batches)
        SB_TRY(BatchWriter(batch, result).run(progress));
    return result;
}

Result<QStringList> writeFiles(std::span<const File> files, const QString &folder)
{
    HostNamer namer;
    QStringList paths;
    for (const File &file : files) {
        paths += pathIn(folder, namer.claim(file.hostName));
        SB_TRY(writeHostFile(paths.last(), Overwrite::Unchanged,
                             [&](const Sink &sink) { return file.data.streamTo(sink); }));
    }
    return paths;
}

} // namespace shoebox::model
