#include "app/gui/dialogs/preferences_dialog.h"

#include "app/gui/support/widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace shoebox::gui {

namespace {

void addNote(QFormLayout &form, const QString &text)
{
    QLabel *note = plainLabel(text);
    note->setForegroundRole(QPalette::PlaceholderText);
    form.addRow(QString(), note);
}

} // namespace

void editPreferences(Session &session)
{
    Preferences &preferences = session.preferences();
    QDialog dialog(session.window());
    dialog.setWindowTitle(Tr::tr("Preferences"));
    auto *form = new QFormLayout(&dialog);

    auto *language = new QComboBox;
    language->addItem(Tr::tr("As the system"));
    for (const model::Language &offered : model::languages()) {
        language->addItem(offered.name(), offered.code);
        if (offered == preferences.language())
            language->setCurrentIndex(language->count() - 1);
    }
    form->addRow(Tr::tr("&Language"), language);
    addNote(*form, Tr::tr("It changes at the next start. The translations are model-made."));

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
    addNote(*form, Tr::tr("%f stands for the image. Put quotes around a path with spaces."));

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString code = language->currentData().toString();
    preferences.setLanguage(code.isEmpty() ? std::nullopt : std::optional(model::Language{code}));
    preferences.setTheme(static_cast<Theme>(theme->currentIndex()));
    preferences.setExporter(exporter->currentData().toString());
    for (const auto &[id, emulator] : emulators)
        preferences.setEmulator(emulator.first, emulator.second->text());
}

} // namespace shoebox::gui
