#include "app/gui/views/property_form.h"

#include "app/gui/support/icons.h"
#include "app/gui/support/widgets.h"
#include "app/gui/views/keyboard.h"
#include "model/files/host_file.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QWheelEvent>

namespace shoebox::gui {
namespace {

/// Scrolling the pane past a choice must not edit the image.
class SteadyComboBox final : public QComboBox {
protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }
};

bool hasSameEditor(const model::SharedProperty &first, const model::SharedProperty &second)
{
    const Property &a = first.property;
    const Property &b = second.property;
    return a.key == b.key && a.label == b.label && a.type == b.type && a.access == b.access &&
           a.charset == b.charset &&
           std::ranges::equal(a.choices, b.choices, {}, &Choice::label, &Choice::label);
}

} // namespace

PropertyForm::PropertyForm(Arrangement arrangement)
    : m_arrangement(arrangement)
{
    column(this);
}

void PropertyForm::setProperties(std::vector<model::SharedProperty> properties)
{
    const bool sameEditors = m_body && std::ranges::equal(m_properties, properties, hasSameEditor);
    m_properties = std::move(properties);
    if (!sameEditors)
        rebuild();
    for (std::size_t i = 0; i < m_properties.size(); ++i)
        showValue(i);
}

void PropertyForm::setProperties(const Properties &properties)
{
    std::vector<model::SharedProperty> shared;
    for (const Property &property : properties)
        shared.push_back({property});
    setProperties(std::move(shared));
}

void PropertyForm::rebuild()
{
    // An editor may be in the middle of the signal that led here.
    for (QWidget *editor : std::exchange(m_editors, {}))
        editor->disconnect(this);
    if (m_body) {
        m_body->hide();
        m_body->deleteLater();
    }
    m_body = new QWidget;
    QFormLayout *form = nullptr;
    if (m_arrangement == Arrangement::Column) {
        form = new QFormLayout(m_body);
        form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
        form->setRowWrapPolicy(QFormLayout::WrapLongRows);
        form->setHorizontalSpacing(12);
    } else {
        m_body->setLayout(row({}));
    }
    m_body->layout()->setContentsMargins({});
    for (std::size_t i = 0; i < m_properties.size(); ++i) {
        const Property &property = m_properties[i].property;
        QWidget *editor = m_editors.emplace_back(editorFor(i));
        editor->setObjectName(property.key);
        editor->setAccessibleName(property.label);
        QLabel *label = plainLabel(property.label);
        label->setForegroundRole(QPalette::PlaceholderText);
        if (form) {
            form->addRow(label, editor);
        } else {
            m_body->layout()->addWidget(label);
            m_body->layout()->addWidget(editor);
        }
    }
    if (!form)
        static_cast<QBoxLayout *>(m_body->layout())->addStretch();
    layout()->addWidget(m_body);
    m_body->show();
}

QWidget *PropertyForm::editorFor(std::size_t position)
{
    const Property &property = m_properties[position].property;
    const auto submitIt = [this, position] { submit(position); };
    if (property.access == Access::ReadOnly) {
        QLabel *label = plainLabel();
        label->setWordWrap(true);
        label->setMinimumWidth(60);
        connect(label, &QLabel::linkActivated, this,
                [this, position] { emit linkActivated(*m_properties[position].property.link); });
        return label;
    }
    if (property.type == PropertyType::Flag) {
        auto *box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, submitIt);
        return box;
    }
    if (property.type != PropertyType::Choice)
        return textEditorFor(position);
    auto *box = new SteadyComboBox;
    for (const Choice &choice : property.choices)
        box->addItem(choice.label, choice.id);
    if (m_arrangement == Arrangement::Column) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(6);
    }
    connect(box, &QComboBox::activated, this, submitIt);
    return box;
}

QWidget *PropertyForm::textEditorFor(std::size_t position)
{
    const Property &property = m_properties[position].property;
    auto *line = new QLineEdit;
    if (m_arrangement == Arrangement::Row)
        line->setMaximumWidth(line->fontMetrics().horizontalAdvance(u'0') * 9);
    if (property.key == u"password")
        line->setEchoMode(QLineEdit::Password);
    connect(line, &QLineEdit::editingFinished, this, [this, position, line] {
        if (line->isModified()) {
            line->setModified(false);
            submit(position);
        }
    });
    if (property.type == PropertyType::Content) {
        QAction *browse = line->addAction(icon("open"), QLineEdit::TrailingPosition);
        browse->setText(tr("Choose a file"));
        connect(browse, &QAction::triggered, line,
                [line] { line->setText(QFileDialog::getOpenFileName(line)); });
    } else if (property.charset) {
        offerKeyboard(*line, *property.charset);
    }
    return line;
}

void PropertyForm::showValue(std::size_t position)
{
    const auto &[property, mixed] = m_properties[position];
    QWidget *editor = m_editors[position];
    if (auto *label = qobject_cast<QLabel *>(editor)) {
        const QString text = mixed ? tr("(various)") : property.displayValue();
        const bool isLink = property.link && !mixed;
        label->setTextFormat(isLink ? Qt::RichText : Qt::PlainText);
        label->setTextInteractionFlags(isLink ? Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard
                                              : Qt::TextSelectableByMouse);
        label->setText(isLink ? "<a href='sector'>" + text.toHtmlEscaped() + "</a>" : text);
    } else if (auto *box = qobject_cast<QCheckBox *>(editor)) {
        box->setCheckState(mixed                            ? Qt::PartiallyChecked
                           : std::get<bool>(property.value) ? Qt::Checked
                                                            : Qt::Unchecked);
        box->setTristate(mixed);
    } else if (auto *choices = qobject_cast<QComboBox *>(editor)) {
        choices->setCurrentIndex(mixed ? -1 : choices->findData(property.plainValue()));
        choices->setToolTip(plainToolTip(choices->currentText()));
    } else if (auto *line = qobject_cast<QLineEdit *>(editor);
               line && !(line->hasFocus() && line->isModified())) {
        line->setText(mixed ? QString() : property.plainValue());
        line->setPlaceholderText(mixed ? tr("(various)") : QString());
        if (!line->hasFocus())
            line->setCursorPosition(0);
    }
}

Result<Value> PropertyForm::valueAt(std::size_t position) const
{
    const Property &property = m_properties[position].property;
    QWidget *editor = m_editors[position];
    if (const auto *box = qobject_cast<QCheckBox *>(editor))
        return box->checkState() == Qt::Checked;
    if (const auto *choices = qobject_cast<QComboBox *>(editor))
        return choices->currentData().toString();
    const auto *line = qobject_cast<QLineEdit *>(editor);
    if (!line || (line->text() == property.plainValue()))
        return property.value;
    if (property.type != PropertyType::Content)
        return property.parse(line->text());
    const auto bytes = model::readHostFile(line->text()).and_then(&Blob::readAll);
    if (!bytes)
        return fail(bytes.error().about(printable(line->text())));
    return *bytes;
}

void PropertyForm::submit(std::size_t position)
{
    if (const auto value = valueAt(position))
        emit edited({m_properties[position].property.key, *value});
    else
        emit refused(value.error());
}

Result<Options> PropertyForm::options() const
{
    Options options;
    for (std::size_t i = 0; i < m_properties.size(); ++i) {
        SB_ASSIGN(Value value, valueAt(i));
        options.set(m_properties[i].property.key, std::move(value));
    }
    return options;
}

} // namespace shoebox::gui
