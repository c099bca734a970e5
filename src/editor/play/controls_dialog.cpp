#include "editor/play/controls_dialog.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

#include "editor/play/gamepad.h"

namespace foothold::editor {
namespace {

constexpr std::array<const char*, kControls> kPadButtons{
    "Stick or pad", "Stick or pad", "Stick or pad",  "Stick or pad",  "A", "X or right trigger", "B", "Y",
    "Back",         "Start",        "Left shoulder", "Right shoulder"};

}  // namespace

ControlsDialog::ControlsDialog(const Bindings& bindings, QWidget* parent)
    : QDialog(parent),
      bindings_(bindings),
      note_(new QLabel(tr("Click a key, then press the new one. Delete clears it."))) {
    setWindowTitle(tr("Controls"));
    auto* grid = new QGridLayout(this);
    grid->setVerticalSpacing(3);
    const QStringList headings{tr("Key"), tr("Other key"), Gamepad::isSupported() ? tr("Gamepad") : ""};
    for (int column = 0; column < headings.size(); ++column)
        grid->addWidget(new QLabel("<b>" + headings[column] + "</b>"), 0, column + 1);
    for (std::size_t i = 0; i < kControls; ++i) {
        const auto control = static_cast<Control>(i);
        const int row = static_cast<int>(i) + 1;
        grid->addWidget(new QLabel(nameOf(control)), row, 0);
        if (Gamepad::isSupported()) grid->addWidget(new QLabel(tr(kPadButtons.at(i))), row, 3);
        for (std::size_t number = 0; number < Bindings::kSlots; ++number) {
            auto* button = new QPushButton;
            button->setObjectName(QString("%1 %2").arg(nameOf(control)).arg(number + 1));
            button->setAutoDefault(false);
            button->setMinimumWidth(110);
            button->installEventFilter(this);
            connect(button, &QPushButton::clicked, this, [this, button] {
                listening_ = button;
                button->setFocus();
                refresh();
            });
            grid->addWidget(button, row, static_cast<int>(number) + 1);
            slots_.push_back({control, number, button});
        }
    }
    note_->setTextFormat(Qt::PlainText);
    note_->setMargin(6);
    grid->addWidget(note_, grid->rowCount(), 0, 1, 4);
    auto* buttons =
        new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::RestoreDefaults);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, 4);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this, [this] {
        bindings_ = {};
        listening_ = nullptr;
        refresh();
    });
    refresh();
}

bool ControlsDialog::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (watched != listening_ || key == nullptr || event->type() != QEvent::KeyPress) return false;
    const auto slot = std::find_if(slots_.begin(), slots_.end(), [&](const Slot& s) { return s.button == listening_; });
    listening_ = nullptr;
    if (key->key() != Qt::Key_Escape) take(*slot, static_cast<Qt::Key>(key->key()));
    refresh();
    return true;
}

void ControlsDialog::take(const Slot& slot, Qt::Key key) {
    const std::optional<Control> loser = bindings_.controlOf(key);
    if (!bindings_.bind(slot.control, slot.number, key == Qt::Key_Delete ? std::nullopt : std::optional(key))) {
        note_->setText(tr("%1 belongs to the editor; choose another key.").arg(nameOf(key)));
    } else if (loser && loser != slot.control) {
        note_->setText(tr("%1 was taken from “%2”.").arg(nameOf(key), nameOf(*loser)));
    }
}

void ControlsDialog::refresh() {
    for (const auto& [control, number, button] : slots_) {
        const std::optional<Qt::Key> key = bindings_.keyOf(control, number);
        button->setText(button == listening_ ? tr("Press a key…") : (key ? nameOf(*key).replace("&", "&&") : ""));
    }
}

}  // namespace foothold::editor
