// The dialog that rebinds the keys of play.
#pragma once

#include <QDialog>
#include <vector>

#include "editor/play/bindings.h"

class QLabel;
class QPushButton;

namespace foothold::editor {

/// Rebinds the keys of play: click a key, then press the new one.
class ControlsDialog : public QDialog {
    Q_OBJECT

public:
    ControlsDialog(const Bindings& bindings, QWidget* parent);

    const Bindings& bindings() const { return bindings_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Slot {
        Control control;
        std::size_t number;
        QPushButton* button;
    };

    void take(const Slot& slot, Qt::Key key);
    void refresh();

    Bindings bindings_;
    std::vector<Slot> slots_;
    QPushButton* listening_ = nullptr;
    QLabel* note_;
};

}  // namespace foothold::editor
