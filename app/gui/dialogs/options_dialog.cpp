#include "app/gui/dialogs/options_dialog.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/tab_order.h"
#include "app/gui/support/widgets.h"
#include "app/gui/views/property_form.h"

#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace shoebox::gui {
namespace {

/// A form that cannot be accepted while a value is wrong, and says which.
class OptionsDialog final : public QDialog {
public:
    OptionsDialog(QWidget *parent, const QString &title, const QString &acceptText, QWidget *aside = nullptr)
        : QDialog(parent)
    {
        setWindowTitle(title);
        auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Ok)->setText(acceptText);
        m_problem->setWordWrap(true);
        m_form->setMinimumWidth(300);
        auto *grid = new QGridLayout(this);
        if (aside)
            grid->addWidget(aside, 0, 0, 2, 1);
        grid->addWidget(m_form, 0, 1);
        grid->addWidget(m_problem, 1, 1, Qt::AlignTop);
        grid->addWidget(buttons, 2, 0, 1, 2);
        grid->setRowStretch(1, 1);
        grid->setColumnStretch(1, 1);
        grid->setHorizontalSpacing(aside ? 16 : 0);
        connect(buttons, &QDialogButtonBox::accepted, this, [this] {
            if (const auto options = m_form->options())
                accept();
            else
                m_problem->setText(options.error().message);
        });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    void setOptions(const Properties &options)
    {
        m_form->setProperties(options);
        m_problem->setText(options.empty() ? Tr::tr("There is nothing to set for this format.") : QString());
    }

    std::optional<Options> ask()
    {
        return exec() == Accepted ? std::optional(m_form->options().value_or(Options())) : std::nullopt;
    }

protected:
    bool focusNextPrevChild(bool next) override
    {
        return moveFocus({this}, next) || QDialog::focusNextPrevChild(next);
    }

private:
    PropertyForm *m_form = new PropertyForm;
    QLabel *m_problem = plainLabel();
};

} // namespace

std::optional<Options> askForOptions(QWidget *parent, const QString &title, const Properties &options)
{
    OptionsDialog dialog(parent, title, Tr::tr("Continue"));
    dialog.setOptions(options);
    return dialog.ask();
}

std::optional<NewImage> askForNewImage(QWidget *parent, const QString &title, const Registry &registry,
                                       std::initializer_list<Medium> media)
{
    std::vector<const Format *> formats = registry.formats();
    std::erase_if(formats, [&](const Format *format) {
        return !format->info().canCreate || std::ranges::count(media, format->info().medium) == 0;
    });
    auto *list = new QListWidget;
    list->setAccessibleName(Tr::tr("Format"));
    for (const Format *format : formats)
        list->addItem(new QListWidgetItem(iconFor(format->info().medium), format->info().name));
    list->setSpacing(2);
    list->setFixedWidth(list->sizeHintForColumn(0) + 32);
    list->setMinimumHeight(std::min(list->count(), 14) * (list->sizeHintForRow(0) + 4) + 8);

    OptionsDialog dialog(parent, title, Tr::tr("Create"), list);
    const auto chosen = [&] { return formats.at(static_cast<std::size_t>(list->currentRow())); };
    QObject::connect(list, &QListWidget::currentRowChanged, &dialog,
                     [&] { dialog.setOptions(chosen()->createOptions()); });
    list->setCurrentRow(0);
    list->setFocus();
    const auto options = dialog.ask();
    return options ? std::optional(NewImage{chosen(), *options}) : std::nullopt;
}

} // namespace shoebox::gui
