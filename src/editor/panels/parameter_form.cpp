#include "editor/panels/parameter_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QWheelEvent>

#include "editor/canvas/sheet.h"
#include "editor/text.h"

namespace foothold::editor {
namespace {

/// A field that the wheel changes only once it has the focus, so that scrolling the panel edits nothing.
template <class Field>
class Calm : public Field {
public:
    Calm() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus()) return Field::wheelEvent(event);
        event->ignore();
    }
};

class NumberField final : public Calm<QDoubleSpinBox> {
public:
    NumberField(Range range, std::string_view unit) {
        setDecimals(range.whole ? 0 : 6);
        setRange(range.min, range.max);
        const double span = range.max - range.min;
        setSingleStep(range.whole ? 1 : (span <= 2 ? 0.01 : (span <= 30 ? 0.1 : 0.5)));
        setSuffix(unit.empty() ? "" : " " + qt(unit));
        setKeyboardTracking(false);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setMinimumWidth(110);
    }

    QString textFromValue(double value) const override {
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }

    /// A point and a comma both mark the decimals. Qt would take one of them to group thousands, and read 4.25 as 425.
    QValidator::State validate(QString& text, int& position) const override {
        text.replace('.', locale().decimalPoint()).replace(',', locale().decimalPoint());
        return Calm::validate(text, position);
    }
};

}  // namespace

ParameterForm::ParameterForm(QWidget* parent) : QWidget(parent), layout_(new QFormLayout(this)) {
    layout_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    layout_->setVerticalSpacing(4);
}

QString ParameterForm::changeText(const ParameterText& text) {
    return tr("Change %1").arg(qt(text.label));
}

void ParameterForm::addHeading(std::string_view text) {
    auto* heading = new QLabel(qt(text));
    heading->setStyleSheet("font-weight: bold; margin-top: 8px");
    layout_->addRow(heading);
}

void ParameterForm::addRow(const QString& label, QWidget* field) {
    layout_->addRow(label, field);
}

void ParameterForm::addField(const ParameterText& text, const std::variant<Range, Flag, Choices>& domain, Get get,
                             const Apply& apply) {
    QWidget* field = nullptr;
    if (const auto* range = std::get_if<Range>(&domain)) {
        auto* box = new NumberField(*range, text.unit);
        connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double value) { report(box, apply(value)); });
        field = box;
    } else if (const auto* choices = std::get_if<Choices>(&domain)) {
        auto* box = new Calm<QComboBox>;
        for (const std::string_view name : choices->names) box->addItem(titled(name));
        connect(box, &QComboBox::currentIndexChanged, this,
                [=, this](int index) { report(box, apply(Choice{static_cast<std::size_t>(index)})); });
        field = box;
    } else {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::toggled, this, [=, this](bool on) { report(box, apply(on)); });
        field = box;
    }
    field->setObjectName(qt(text.key));
    layout_->addRow(qt(text.label), field);
    for (QWidget* widget : {field, layout_->labelForField(field)}) {
        widget->setToolTip("<p>" + qt(text.help).toHtmlEscaped() + "</p>");
        widget->setStatusTip(qt(text.help));
    }
    fields_.emplace_back(field, std::move(get));
}

void ParameterForm::refresh() {
    if (complaint_ != nullptr) layout_->removeRow(std::exchange(complaint_, nullptr));
    for (const auto& [field, get] : fields_) {
        const std::optional<ParameterValue> value = get();
        const QSignalBlocker quiet(field);
        if (field->isHidden() == value.has_value()) layout_->setRowVisible(field, value.has_value());
        if (!value) continue;
        if (auto* box = qobject_cast<QDoubleSpinBox*>(field)) box->setValue(std::get<double>(*value));
        if (auto* box = qobject_cast<QCheckBox*>(field)) box->setChecked(std::get<bool>(*value));
        if (auto* box = qobject_cast<QComboBox*>(field))
            box->setCurrentIndex(static_cast<int>(std::get<Choice>(*value).index));
    }
}

void ParameterForm::report(QWidget* field, const std::optional<Violation>& violation) {
    if (!violation) return;
    refresh();
    complaint_ = new QLabel(tr("Not changed: %1.").arg(qt(violation->cause)));
    complaint_->setObjectName("complaint");
    complaint_->setTextFormat(Qt::PlainText);
    complaint_->setWordWrap(true);
    complaint_->setStyleSheet("color: " + colours::kDanger.name());
    int row = 0;
    QFormLayout::ItemRole role{};
    layout_->getWidgetPosition(field, &row, &role);
    layout_->insertRow(row + 1, complaint_);
}

}  // namespace foothold::editor
