#include "formats/commodore/sid/log_format.h"

#include "formats/commodore/cbm_file.h"
#include "formats/commodore/header_text.h"
#include "formats/commodore/sid/log_sound.h"
#include "formats/commodore/tr.h"
#include "formats/core/wav.h"

namespace shoebox::commodore::sid {
namespace {

constexpr qint64 sidAddress = 0xD400;

/// A log holds no files. Its parts are raw entries, so that their bytes can be looked at.
class LogContainer final : public ImageContainer {
public:
    LogContainer(QByteArray bytes, SidLog log)
        : m_bytes(std::move(bytes))
        , m_log(std::make_shared<SidLog>(std::move(log)))
        , m_listing{.variant = fill(Tr::tr("SID log, %1"), durationText(m_log->secondsAt(m_log->cycles))),
                    .findings = m_log->findings}
    {
        if (!m_log->privateHeader.isEmpty())
            addPart("private-header", m_log->privateHeader);
        addPart("registers", m_log->initialRegisters, sidAddress);
        addPart("commands", m_log->commands);
    }

    [[nodiscard]] const std::shared_ptr<const SidLog> &log() const { return m_log; }

    [[nodiscard]] const Listing &listing() const override { return m_listing; }
    [[nodiscard]] Capabilities capabilities() const override { return {}; }
    [[nodiscard]] QString restriction() const override
    {
        return Tr::tr("A SID log is a recording and cannot be changed.");
    }
    [[nodiscard]] QByteArray image() const override { return m_bytes; }
    [[nodiscard]] QByteArray entryBytes(EntryId id) const override { return m_parts.at(indexOf(id)); }

    [[nodiscard]] Properties properties() const override
    {
        const SidLog &log = *m_log;
        return {Property::fact("duration", Tr::tr("Length"), durationText(log.secondsAt(log.cycles))),
                Property::fact("writes", Tr::tr("Register writes"), std::ssize(log.writes)),
                Property::fact("clock", Tr::tr("Clock (Hz)"), log.cyclesPerSecond),
                Property::fact("grain", Tr::tr("Cycles a step"), log.grain),
                Property::fact("version", Tr::tr("Version"), versionText(log.version)),
                Property::fact("emulator", Tr::tr("Recorded by"),
                               emulatorName(log.emulator) + u' ' + versionText(log.emulatorVersion))};
    }

    [[nodiscard]] std::vector<Product> products() const override
    {
        return {{"wav", Tr::tr("Sound"), "wav", logSoundOptions()}};
    }

    [[nodiscard]] Status produce(const QString &, const Options &options, const Sink &sink,
                                 Progress &progress) const override
    {
        return writeWav(soundOf(m_log, options), sink, progress);
    }

private:
    void addPart(const QByteArray &name, const QByteArray &bytes, std::optional<qint64> address = {})
    {
        m_parts.push_back(bytes);
        m_listing.entries.push_back({.name = {name},
                                     .kind = EntryKind::Raw,
                                     .type = "RAW",
                                     .size = bytes.size(),
                                     .address = address});
    }

    QByteArray m_bytes;
    std::shared_ptr<const SidLog> m_log;
    Listing m_listing;
    std::vector<QByteArray> m_parts;
};

class LogFormat final : public Format {
public:
    [[nodiscard]] FormatInfo info() const override
    {
        return {.id = "sidlog",
                .name = Tr::tr("SID log (Power64)"),
                .extensions = {"sidlog"},
                .machine = commodoreMachine(),
                .canWrite = false,
                .canCreate = false};
    }

    [[nodiscard]] Confidence probe(const Source &source) const override
    {
        constexpr qint64 enough = 32;
        return SidLog::hasSignature(source.data.head(enough)) ? Confidence::Verified : Confidence::No;
    }

    [[nodiscard]] Result<ContainerPtr> open(const Source &source, Progress &) const override
    {
        SB_ASSIGN(const QByteArray bytes, source.data.readAll());
        SB_ASSIGN(SidLog log, SidLog::parse(bytes));
        return std::make_shared<LogContainer>(bytes, std::move(log));
    }
};

} // namespace

std::unique_ptr<const Format> logFormat()
{
    return std::make_unique<LogFormat>();
}

std::shared_ptr<const SidLog> logIn(const Container *container)
{
    const auto *found = dynamic_cast<const LogContainer *>(container);
    return found ? found->log() : nullptr;
}

} // namespace shoebox::commodore::sid
