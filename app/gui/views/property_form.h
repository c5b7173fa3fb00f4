#pragma once

#include "model/edit/edits.h"
#include "model/edit/properties.h"

#include <QWidget>

class QFormLayout;

namespace shoebox::gui {

/// A form made from the descriptions of properties or options.
class PropertyForm final : public QWidget {
    Q_OBJECT

public:
    enum class Arrangement { Column, Row };

    explicit PropertyForm(Arrangement arrangement = Arrangement::Column);

    /// Keeps its editors, and so the focus, if only values differ.
    void setProperties(std::vector<model::SharedProperty> properties);
    void setProperties(const Properties &properties);
    [[nodiscard]] bool isEmpty() const { return m_properties.empty(); }
    /// What stands in the editors.
    [[nodiscard]] Result<Options> options() const;

signals:
    void edited(const shoebox::Setting &setting);
    void refused(const shoebox::Error &error);
    void linkActivated(shoebox::SectorId id);

private:
    [[nodiscard]] QWidget *editorFor(std::size_t position);
    [[nodiscard]] QWidget *textEditorFor(std::size_t position);
    [[nodiscard]] Result<Value> valueAt(std::size_t position) const;
    void showValue(std::size_t position);
    void submit(std::size_t position);
    void rebuild();

    Arrangement m_arrangement;
    std::vector<model::SharedProperty> m_properties;
    std::vector<QWidget *> m_editors;
    QWidget *m_body = nullptr;
};

} // namespace shoebox::gui
