#include "app/gui/dialogs/questions.h"

#include "app/gui/support/messages.h"
#include "app/gui/support/widgets.h"

#include <QCheckBox>
#include <QPushButton>

namespace shoebox::gui {
namespace {

std::optional<model::OnClash> askReplaceKeepSkip(QMessageBox &box)
{
    const QPushButton *replace = box.addButton(Tr::tr("&Replace"), QMessageBox::AcceptRole);
    QPushButton *keep = box.addButton(Tr::tr("&Keep Both"), QMessageBox::AcceptRole);
    const QPushButton *skip = box.addButton(Tr::tr("&Skip"), QMessageBox::AcceptRole);
    box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(keep);
    box.exec();
    if (box.clickedButton() == replace)
        return model::OnClash::Replace;
    if (box.clickedButton() == keep)
        return model::OnClash::KeepBoth;
    return box.clickedButton() == skip ? std::optional(model::OnClash::Skip) : std::nullopt;
}

bool askAboutClashes(QWidget *parent, const QString &target, std::span<model::Addition::Clash> clashes)
{
    while (!clashes.empty()) {
        QMessageBox box(parent);
        prepareMessage(box, QMessageBox::Question,
                       fill(Tr::tr("%1 has a file called “%2” already."), target, clashes.front().name));
        if (clashes.size() > 1)
            box.setCheckBox(new QCheckBox(
                Tr::tr("Do the same for %n &other clash(es)", nullptr, plural(clashes.size() - 1))));
        const auto answer = askReplaceKeepSkip(box);
        if (!answer)
            return false;
        const std::size_t answered = box.checkBox() && box.checkBox()->isChecked() ? clashes.size() : 1;
        for (model::Addition::Clash &clash : clashes.first(answered))
            clash.answer = *answer;
        clashes = clashes.subspan(answered);
    }
    return true;
}

} // namespace

bool askAboutAddition(QWidget *parent, const QString &target, model::Addition &addition)
{
    if (addition.count() == 0) {
        inform(parent, QMessageBox::Warning, fill(Tr::tr("Nothing was added to %1."), target),
               addition.refusals().isEmpty() ? QStringList{Tr::tr("There are no files among this.")}
                                             : addition.refusals());
        return false;
    }
    if (const QStringList losses = addition.refusals() + addition.losses(); !losses.isEmpty()) {
        if (!confirm(parent, fill(Tr::tr("%1 cannot hold all of this as it is."), target), losses,
                     addition.refusals().isEmpty() ? Tr::tr("&Add Anyway") : Tr::tr("&Add the Rest")))
            return false;
    }
    return askAboutClashes(parent, target, addition.clashes());
}

std::optional<model::OnExisting> askAboutExisting(QWidget *parent, const QStringList &paths)
{
    QStringList names;
    std::ranges::transform(paths, std::back_inserter(names), printable);
    QMessageBox box(parent);
    prepareMessage(
        box, QMessageBox::Question,
        Tr::tr("The folder has %n file(s) of the same name already.", nullptr, plural(paths.size())), names);
    const auto answer = askReplaceKeepSkip(box);
    if (!answer)
        return std::nullopt;
    constexpr std::array meanings{model::OnExisting::Replace, model::OnExisting::KeepBoth,
                                  model::OnExisting::Skip};
    return meanings.at(static_cast<std::size_t>(*answer));
}

Unsaved askAboutUnsaved(QWidget *parent, const QStringList &titles)
{
    QMessageBox box(parent);
    if (titles.size() == 1)
        prepareMessage(box, QMessageBox::Warning, fill(Tr::tr("Save the changes to %1?"), titles.first()));
    else
        prepareMessage(box, QMessageBox::Warning, Tr::tr("Save the changes to these images?"), titles);
    box.setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        return Unsaved::Save;
    return answer == QMessageBox::Discard ? Unsaved::Discard : Unsaved::Cancel;
}

bool agreesToLoseMovedFiles(QWidget *parent, const QStringList &donors)
{
    return donors.isEmpty() || confirm(parent,
                                       Tr::tr("Files were moved here from other images, which no longer have "
                                              "them. Move them back to keep them."),
                                       donors, Tr::tr("&Discard Anyway"));
}

Recovery askAboutRecovery(QWidget *parent, const QStringList &titles)
{
    QMessageBox box(parent);
    prepareMessage(box, QMessageBox::Question,
                   Tr::tr("Shoebox ended before these changes were saved. Recovering opens them again, and "
                          "writes nothing until you save."),
                   titles);
    QPushButton *recover = box.addButton(Tr::tr("&Recover"), QMessageBox::AcceptRole);
    const QPushButton *discard = box.addButton(Tr::tr("&Discard"), QMessageBox::DestructiveRole);
    box.setEscapeButton(box.addButton(Tr::tr("&Ask Next Time"), QMessageBox::RejectRole));
    box.setDefaultButton(recover);
    box.exec();
    if (box.clickedButton() == recover)
        return Recovery::Recover;
    return box.clickedButton() == discard ? Recovery::Discard : Recovery::Later;
}

} // namespace shoebox::gui
