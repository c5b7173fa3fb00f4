#include "app/gui/commands/comparing.h"

#include "app/gui/dialogs/compare_dialog.h"
#include "app/gui/dialogs/file_dialogs.h"
#include "app/gui/support/widgets.h"

#include <QFileInfo>

namespace shoebox::gui {

void compareWith(Session &session, const model::ImagePtr &other, const QString &otherTitle)
{
    const model::Selection &selection = session.selection();
    const CompareDialog::Side left{selection.document->title() + model::innerPath(*selection.place.image),
                                   selection.place.image};
    const QString path = other ? otherTitle : chooseImages(session, Tr::tr("Compare With")).value(0);
    if (path.isEmpty())
        return;
    using Compared = std::pair<model::ImagePtr, model::Comparison>;
    const auto work = [&registry = session.registry(), left, path,
                       open = other](Progress &progress) -> Result<Compared> {
        SB_ASSIGN(const model::Loaded loaded,
                  open ? model::Loaded{open} : model::loadImage(registry, path, {}, progress));
        const model::ImagePtr right = loaded.image->unwrapped(progress);
        return model::compare(*left.image, *right, progress).map([&](const model::Comparison &c) {
            return Compared{right, c};
        });
    };
    session.run(Tr::tr("Comparing"), path, work,
                [&session, left,
                 title = other ? otherTitle : printable(QFileInfo(path).fileName())](Compared compared) {
                    if (compared.second.isEmpty()) {
                        QMessageBox box(session.window());
                        prepareMessage(box, QMessageBox::Information,
                                       fill(compared.second.sectorsCompared
                                                ? Tr::tr("%1 and %2 have the same files and sectors.")
                                                : Tr::tr("%1 and %2 have the same files."),
                                            left.title, title));
                        box.exec();
                        return;
                    }
                    auto *dialog = new CompareDialog(session.window(), left, {title, compared.first},
                                                     std::move(compared.second));
                    dialog->setAttribute(Qt::WA_DeleteOnClose);
                    dialog->show();
                });
}

} // namespace shoebox::gui
