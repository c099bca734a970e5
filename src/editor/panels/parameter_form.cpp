#include "editor/panels/parameter_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QWheelEvent>

#include "editor/common/text.h"

namespace foothold::editor {
namespace {

/// A field that the wheel changes only once it has the focus, so that scrolling the panel edits nothing.
template <class Field>
class NoWheel : public Field {
public:
    NoWheel() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override {
        if (this->hasFocus()) return Field::wheelEvent(event);
        event->ignore();
    }
};

class NumberField final : public NoWheel<QDoubleSpinBox> {
public:
    NumberField(Range range, std::string_view unit) : unit_(qt(unit)) {
        setDecimals(range.whole ? 0 : 6);
        setRange(range.min, range.max);
        const double span = range.max - range.min;
        setSingleStep(range.whole ? 1 : (span <= 2 ? 0.01 : (span <= 30 ? 0.1 : 0.5)));
        lineEdit()->setPlaceholderText(ParameterForm::tr("mixed"));
        // Among mixed values, the hidden one may be just what is typed.
        connect(lineEdit(), &QLineEdit::textEdited, this, [this] { typed_ = true; });
        connect(this, &QAbstractSpinBox::editingFinished, this, [this] {
            if (std::exchange(typed_, false) && mixed_ && std::exchange(accepted_, false)) emit valueChanged(value());
        });
        setKeyboardTracking(false);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setMinimumWidth(110);
    }

    void present(double value, bool mixed) {
        mixed_ = mixed;
        accepted_ = false;
        setSuffix(unit_.isEmpty() || mixed ? "" : " " + (value == 1 && unit_ == "tiles" ? "tile" : unit_));
        setValue(value);
    }

    QString textFromValue(double value) const override {
        if (mixed_) return {};
        return locale().toString(value, 'f', QLocale::FloatingPointShortest).remove(locale().groupSeparator());
    }

    /// A point and a comma both mark the decimals. Qt would take one of them to group thousands, and read 4.25 as 425.
    QValidator::State validate(QString& text, int& position) const override {
        text.replace('.', locale().decimalPoint()).replace(',', locale().decimalPoint());
        const QValidator::State state = NoWheel::validate(text, position);
        accepted_ = accepted_ || (mixed_ && state == QValidator::Acceptable);
        return state;
    }

private:
    QString unit_;
    bool mixed_ = false;
    bool typed_ = false;
    mutable bool accepted_ = false;
};

}  // namespace

// Not a QFormLayout: in Qt 6.4 that mixes up its rows once some are hidden.
ParameterForm::ParameterForm(QWidget* parent) : QWidget(parent), layout_(new QGridLayout(this)) {
    layout_->setColumnStretch(1, 1);
    layout_->setAlignment(Qt::AlignTop);
    layout_->setVerticalSpacing(4);
}

QString ParameterForm::changeText(const ParameterText& text) {
    return tr("Change %1").arg(qt(text.label));
}

void ParameterForm::addHeading(std::string_view text) {
    auto* heading = new QLabel(qt(text));
    QFont font;
    font.setBold(true);
    heading->setFont(font);
    heading->setContentsMargins(0, 8, 0, 0);
    addRow(heading);
}

int ParameterForm::nextRow() const {
    return 2 * static_cast<int>(rows_.size());  // Each has one under it for a complaint.
}

void ParameterForm::addRow(const QString& label, QWidget* field) {
    const Row row{nextRow(), new QLabel(label)};
    row.label->setBuddy(field);
    layout_->addWidget(row.label, row.number, 0);
    layout_->addWidget(field, row.number, 1);
    rows_.emplace(field, row);
}

void ParameterForm::addRow(QWidget* wide) {
    const Row row{nextRow(), nullptr};
    layout_->addWidget(wide, row.number, 0, 1, 2);
    rows_.emplace(wide, row);
}

void ParameterForm::showRow(QWidget* field, bool shown) {
    field->setVisible(shown);
    if (QLabel* label = rows_.at(field).label) label->setVisible(shown);
}

void ParameterForm::addField(const ParameterText& text, const std::variant<Range, Flag, Choices>& domain, Get get,
                             const Apply& apply) {
    QWidget* field = nullptr;
    if (const auto* range = std::get_if<Range>(&domain)) {
        auto* box = new NumberField(*range, text.unit);
        connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double value) { report(box, apply(value)); });
        field = box;
    } else if (const auto* choices = std::get_if<Choices>(&domain)) {
        auto* box = new NoWheel<QComboBox>;
        box->setPlaceholderText(tr("mixed"));
        for (const std::string_view name : choices->names) box->addItem(titled(name));
        connect(box, &QComboBox::currentIndexChanged, this,
                [=, this](int index) { report(box, apply(Choice{static_cast<std::size_t>(index)})); });
        field = box;
    } else {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, [=, this](bool on) { report(box, apply(on)); });
        field = box;
    }
    field->setObjectName(qt(text.key));
    addRow(qt(text.label), field);
    for (QWidget* widget : std::initializer_list<QWidget*>{field, rows_.at(field).label}) {
        widget->setToolTip(plainTip(qt(text.help)));
        widget->setStatusTip(qt(text.help));
    }
    fields_.emplace_back(field, std::move(get));
}

void ParameterForm::refresh() {
    delete std::exchange(complaint_, nullptr);
    for (const std::function<void()>& read : readers_) read();
    for (const auto& [field, get] : fields_) {
        const std::optional<Reading> reading = get();
        const QSignalBlocker quiet(field);
        showRow(field, reading.has_value());
        if (!reading) continue;
        const auto& [value, mixed] = *reading;
        if (auto* box = dynamic_cast<NumberField*>(field)) box->present(std::get<double>(value), mixed);
        if (auto* box = qobject_cast<QComboBox*>(field))
            box->setCurrentIndex(mixed ? -1 : static_cast<int>(std::get<Choice>(value).index));
        if (auto* box = qobject_cast<QCheckBox*>(field)) {
            box->setCheckState(mixed ? Qt::PartiallyChecked : (std::get<bool>(value) ? Qt::Checked : Qt::Unchecked));
            box->setTristate(mixed);
        }
    }
}

void ParameterForm::report(QWidget* field, const std::optional<Violation>& violation) {
    if (!violation) return;
    refresh();
    complaint_ = new QLabel(tr("Not changed: %1.").arg(qt(violation->cause)));
    complaint_->setObjectName("complaint");
    complaint_->setTextFormat(Qt::PlainText);
    complaint_->setWordWrap(true);
    complaint_->setForegroundRole(QPalette::BrightText);
    layout_->addWidget(complaint_, rows_.at(field).number + 1, 0, 1, 2);
}

}  // namespace foothold::editor
