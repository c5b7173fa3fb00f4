#include "formats/commodore/sid/log_viewers.h"

#include "formats/commodore/sid/log_format.h"
#include "formats/commodore/sid/log_sound.h"
#include "formats/commodore/tr.h"

namespace shoebox::commodore::sid {
namespace {

std::shared_ptr<const SidLog> logOf(const Subject &subject)
{
    return subject.file ? nullptr : logIn(subject.container.get());
}

QString writeCell(const SidLog &log, int row, int column)
{
    constexpr int microseconds = 6;
    const RegisterWrite &write = log.writes.at(static_cast<std::size_t>(row));
    switch (column) {
    case 0:
        return QString::number(log.secondsAt(write.cycle), 'f', microseconds);
    case 1:
        return "$D4" + hexDigits(write.address, 2);
    case 2:
        return registerName(write.address);
    default:
        return '$' + hexDigits(write.value, 2);
    }
}

class LogSoundViewer final : public Viewer {
public:
    [[nodiscard]] ViewerInfo info() const override { return {"sid_sound", Tr::tr("Sound")}; }

    [[nodiscard]] Confidence probe(const Subject &subject) const override
    {
        return logOf(subject) ? Confidence::Signature : Confidence::No;
    }

    [[nodiscard]] Properties options(const Subject &) const override { return logSoundOptions(); }

    [[nodiscard]] Result<Preview> show(const Subject &subject, const Options &options) const override
    {
        return soundOf(logOf(subject), options);
    }
};

class LogTableViewer final : public Viewer {
public:
    [[nodiscard]] ViewerInfo info() const override { return {"sid_writes", Tr::tr("Register writes")}; }

    [[nodiscard]] Confidence probe(const Subject &subject) const override
    {
        return logOf(subject) ? Confidence::Verified : Confidence::No;
    }

    [[nodiscard]] Result<Preview> show(const Subject &subject, const Options &) const override
    {
        const std::shared_ptr<const SidLog> log = logOf(subject);
        return Table{.columns = {Tr::tr("Seconds"), Tr::tr("Address"), Tr::tr("Register"), Tr::tr("Value")},
                     .rowCount = static_cast<int>(log->writes.size()),
                     .cell = [log](int row, int column) { return writeCell(*log, row, column); }};
    }
};

} // namespace

std::unique_ptr<const Viewer> logSoundViewer()
{
    return std::make_unique<LogSoundViewer>();
}

std::unique_ptr<const Viewer> logTableViewer()
{
    return std::make_unique<LogTableViewer>();
}

} // namespace shoebox::commodore::sid
