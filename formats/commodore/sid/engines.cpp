#include "formats/commodore/sid/engines.h"

#include "formats/commodore/tr.h"

#include <QDir>
#include <QLibrary>

namespace shoebox::commodore::sid {
namespace {

/// The module stays loaded, since the objects that it makes run its code.
template <class Engine, class Factory, class... Arguments>
Result<std::unique_ptr<Engine>> makeIn(const QString &module, const char *factoryName, Arguments... arguments)
{
    QLibrary library(
        QDir::cleanPath(QCoreApplication::applicationDirPath() + "/../lib/shoebox/sound/" + module));
    auto *const factory = reinterpret_cast<Factory *>(library.resolve(factoryName));
    if (!factory) {
        return fail(ErrorKind::Unsupported,
                    fill(Tr::tr("The SID emulation cannot be loaded: %1"), library.errorString()));
    }
    std::unique_ptr<Engine> engine;
    factory(arguments..., engine);
    if (!engine)
        return fail(Tr::tr("The SID emulation does not start."));
    return engine;
}

} // namespace

Result<std::unique_ptr<Chip>> makeChip(ChipModel model)
{
    return makeIn<Chip, decltype(shoeboxMakeSidChip)>("shoebox_sid_chip", "shoeboxMakeSidChip", model);
}

Result<std::unique_ptr<Player>> makePlayer()
{
    return makeIn<Player, decltype(shoeboxMakeSidPlayer)>("shoebox_sid_tune", "shoeboxMakeSidPlayer");
}

} // namespace shoebox::commodore::sid
