#include "app/gui/dialogs/preferences_dialog.h"

#include "app/gui/support/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace shoebox::gui {

void editPreferences(Session &session)
{
    Preferences &preferences = session.preferences();
    QDialog dialog(session.window());
    dialog.setWindowTitle(Tr::tr("Preferences"));
    auto *form = new QFormLayout(&dialog);

    auto *theme = new QComboBox;
    theme->addItems({Tr::tr("As the system"), Tr::tr("Light"), Tr::tr("Dark")});
    theme->setCurrentIndex(static_cast<int>(preferences.theme()));
    form->addRow(Tr::tr("&Colours"), theme);

    auto *exporter = new QComboBox;
    exporter->addItem(Tr::tr("As they are"), QString());
    for (const Exporter *offered : session.registry().exporters())
        exporter->addItem(offered->name(), offered->id());
    exporter->setCurrentIndex(std::max(exporter->findData(preferences.exporter()), 0));
    form->addRow(Tr::tr("&Drag and extract files"), exporter);

    std::map<QString, std::pair<Machine, QLineEdit *>> emulators;
    for (const Format *format : session.registry().formats()) {
        if (const auto machine = format->info().machine; machine && !emulators.contains(machine->id)) {
            auto *command = new QLineEdit(preferences.emulator(*machine));
            command->setMinimumWidth(280);
            form->addRow(fill(Tr::tr("Emulator for %1"), plainCaption(machine->name)), command);
            emulators[machine->id] = {*machine, command};
        }
    }
    QLabel *explanation =
        plainLabel(Tr::tr("%f stands for the image. Put quotes around a path with spaces."));
    explanation->setForegroundRole(QPalette::PlaceholderText);
    form->addRow(QString(), explanation);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return;
    preferences.setTheme(static_cast<Theme>(theme->currentIndex()));
    preferences.setExporter(exporter->currentData().toString());
    for (const auto &[id, emulator] : emulators)
        preferences.setEmulator(emulator.first, emulator.second->text());
}

} // namespace shoebox::gui
