#pragma once

#include "app/gui/panels/panel.h"
#include "model/edit/properties.h"

class QLabel;
class QVBoxLayout;

namespace shoebox::gui {

class LineLabel;
class PropertyForm;

/// The properties of what is selected, of the image on show, and the options for files that are added to it.
class PropertiesPanel final : public Panel {
    Q_OBJECT

public:
    explicit PropertiesPanel(Session &session);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void refresh() override;

private:
    struct Section {
        LineLabel *heading = nullptr;
        PropertyForm *form = nullptr;
        /// What the form shows, to which its edits apply even if the selection has just moved on.
        model::DocumentPtr document;
        model::ImagePtr image;
        model::Aspect aspect;
    };

    void build(Section &section, QVBoxLayout &layout);
    void fillIn(Section &section, const QString &heading, std::vector<model::SharedProperty> properties);
    void apply(const Section &section, const Setting &setting);

    Section m_selected;
    Section m_container;
    Section m_newFiles;
};

} // namespace shoebox::gui
