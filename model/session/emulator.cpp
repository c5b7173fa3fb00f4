#include "model/session/emulator.h"

#include "model/files/host_names.h"
#include "model/files/storage.h"
#include "model/tr.h"

#include <QProcess>

namespace shoebox::model {

Status startEmulator(const Image &image, const QString &command, const QString &folder, Progress &progress)
{
    // Split first, so that nothing in the file's name can become another word.
    QStringList words = QProcess::splitCommand(command);
    if (words.isEmpty())
        return fail(Tr::tr("No emulator is set for this machine."));
    const QString program = words.takeFirst();

    // Emulators go by the extension.
    QString name = safeHostName(image.name());
    if (std::ranges::count(image.registry().formatsNamedLike(name), &image.format()) == 0 &&
        !image.info().extensions.isEmpty())
        name += u'.' + usualExtension(image.info().extensions);
    SB_ASSIGN(const Stamps written,
              storeContainer(image.container(), pathIn(folder, name), Overwrite::Unchanged, {}, progress));

    if (words.filter(QStringLiteral("%f")).isEmpty())
        words += QStringLiteral("%f");
    words.replaceInStrings(QStringLiteral("%f"), written.front().path);
    if (!QProcess::startDetached(program, words))
        return fail(fill(Tr::tr("“%1” could not be started."), printable(program)));
    return {};
}

} // namespace shoebox::model
