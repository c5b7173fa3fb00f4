#include "app/gui/panels/properties_panel.h"

#include "app/gui/support/widgets.h"
#include "app/gui/views/property_form.h"

#include <QScrollArea>

namespace shoebox::gui {

PropertiesPanel::PropertiesPanel(Session &session)
    : Panel(session)
{
    auto *body = new QWidget;
    auto *layout = new QVBoxLayout(body);
    layout->setContentsMargins(10, 0, 10, 8);
    for (Section *section : {&m_selected, &m_container, &m_newFiles})
        build(*section, *layout);
    layout->addStretch();
    auto *scroller = new QScrollArea;
    scroller->setWidget(body);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    column(this)->addWidget(scroller);
    setMinimumWidth(26 * fontMetrics().horizontalAdvance(u'0'));
}

QSize PropertiesPanel::sizeHint() const
{
    return {fontMetrics().horizontalAdvance(u'0') * 36, 400};
}

void PropertiesPanel::build(Section &section, QVBoxLayout &layout)
{
    section.heading = new LineLabel;
    QFont bold = font();
    bold.setBold(true);
    section.heading->setFont(bold);
    section.heading->setContentsMargins(0, 8, 0, 0);
    section.form = new PropertyForm;
    layout.addWidget(section.heading);
    layout.addWidget(section.form);
    connect(section.form, &PropertyForm::edited, this,
            [this, &section](const Setting &setting) { apply(section, setting); });
    connect(section.form, &PropertyForm::refused, this, [this, &section](const Error &error) {
        // Later: the editor may just be losing the focus, and a message would take that again.
        QTimer::singleShot(
            0, this, [this, subject = section.heading->text(), error] { session().report(subject, error); });
    });
    connect(section.form, &PropertyForm::linkActivated, this, [this, &section](SectorId id) {
        model::TreeModel &tree = session().tree();
        session().select({model::sectorRow(
            tree, model::rowOfImage(tree, session().selection().imageRow, section.image), id)});
    });
}

void PropertiesPanel::refresh()
{
    const model::Selection &selection = session().selection();
    const model::ImagePtr &shown = selection.place.image;
    const bool isWhole = !selection.image || std::holds_alternative<model::WholeImage>(selection.aspect);
    const bool showsContainer = shown && (isWhole || shown != selection.image);
    m_selected.document = m_container.document = selection.document;
    m_selected.image = selection.image;
    m_selected.aspect = selection.aspect;
    m_container.image = m_newFiles.image = shown;

    const std::size_t count = selection.entries().size();
    QString heading = session().tree().item(selection.current).text(model::Column::Name);
    if (count > 1)
        heading = tr("%n entry(ies)", nullptr, plural(count));
    else if (count == 1)
        heading = selection.image->listing()[selection.entries().front()].name.text();
    else if (const auto *sector = std::get_if<SectorId>(&selection.aspect))
        heading = fill(tr("Sector %1"), selection.image->container().sectors()->layout().label(*sector));
    using Shared = std::vector<model::SharedProperty>;
    fillIn(m_selected, heading, isWhole ? Shared() : model::propertiesOf(*selection.image, selection.aspect));
    const QString inside = shown && shown->parent() ? printable(shown->name())
                           : selection.document     ? selection.document->title()
                                                    : QString();
    fillIn(m_container, isWhole ? inside : tr("Inside"),
           showsContainer ? model::propertiesOf(*shown, model::WholeImage{}) : Shared());

    Shared options;
    if (shown && shown->can(Capability::Add)) {
        const Options chosen = session().addOptions(*shown);
        for (Property option : shown->container().addOptions()) {
            option.value = chosen[option.key].value;
            options.push_back({std::move(option)});
        }
    }
    fillIn(m_newFiles, tr("Files that are added"), std::move(options));
}

void PropertiesPanel::fillIn(Section &section, const QString &heading,
                             std::vector<model::SharedProperty> properties)
{
    if (section.image && section.image->lockedByAncestor()) {
        for (model::SharedProperty &shared : properties)
            shared.property.access = Access::ReadOnly;
    }
    section.heading->setText(heading);
    section.heading->setVisible(!properties.empty());
    section.form->setVisible(!properties.empty());
    section.form->setProperties(std::move(properties));
}

void PropertiesPanel::apply(const Section &section, const Setting &setting)
{
    if (&section == &m_newFiles) {
        session().setAddOption(*section.image, setting);
        return;
    }
    session().edit({tr("Change Property"), section.document, section.image,
                    [aspect = section.aspect, setting](const model::Image &image, Progress &) {
                        return model::setProperty(image, aspect, setting);
                    }});
    // At once: a click that ended the typing may be about to change the next property.
    refresh();
}

} // namespace shoebox::gui
