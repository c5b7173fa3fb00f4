#include "app/gui/commands/comparing.h"

#include "app/gui/dialogs/compare_dialog.h"
#include "app/gui/dialogs/file_dialogs.h"
#include "app/gui/support/messages.h"
#include "app/gui/support/widgets.h"

#include <QFileInfo>

namespace shoebox::gui {

namespace {

struct Compared {
    CompareDialog::Side left;
    CompareDialog::Side right;
    model::Comparison comparison;
};

void showComparison(QWidget *window, Compared compared)
{
    if (!compared.comparison.isEmpty()) {
        auto *dialog =
            new CompareDialog(window, compared.left, compared.right, std::move(compared.comparison));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->show();
        return;
    }
    const QString text = compared.comparison.sectorsCompared
                             ? Tr::tr("%1 and %2 have the same files and sectors.")
                             : Tr::tr("%1 and %2 have the same files.");
    inform(window, QMessageBox::Information, fill(text, compared.left.title, compared.right.title));
}

} // namespace

void compareWith(Session &session, const model::ImagePtr &other, const QString &otherTitle, Order order)
{
    const model::Selection &selection = session.selection();
    const CompareDialog::Side shown{selection.document->titleOf(*selection.place.image),
                                    selection.place.image};
    const QString path = other ? otherTitle : chooseImages(session, Tr::tr("Compare With")).value(0);
    if (path.isEmpty())
        return;
    const auto work = [=, &registry = session.registry()](Progress &progress) -> Result<Compared> {
        SB_ASSIGN(const model::Loaded loaded,
                  other ? model::Loaded{other} : model::loadImage(registry, path, {}, progress));
        Compared compared{
            shown,
            {other ? otherTitle : printable(QFileInfo(path).fileName()), loaded.image->unwrapped(progress)}};
        if (order == Order::OtherFirst)
            std::swap(compared.left, compared.right);
        SB_ASSIGN(compared.comparison, model::compare(*compared.left.image, *compared.right.image, progress));
        return compared;
    };
    session.run(Tr::tr("Comparing"), path, work,
                [&session](Compared compared) { showComparison(session.window(), std::move(compared)); });
}

} // namespace shoebox::gui
