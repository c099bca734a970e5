#include "editor/shell/banner.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "editor/canvas/theme.h"

namespace foothold::editor {

Banner::Banner(const QString& name) : text_(new QLabel) {
    text_->setObjectName(name);
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    QPalette look;
    look.setColor(QPalette::Window, colours::kGold.lighter(140));
    look.setColor(QPalette::WindowText, colours::kBlack);
    setPalette(look);
    setAutoFillBackground(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 3, 4, 3);
    row->addWidget(text_, 1);
    hide();
}

void Banner::present(const QString& text, const std::vector<Answer>& answers) {
    for (QPushButton* old : findChildren<QPushButton*>()) {
        old->hide();
        old->deleteLater();
    }
    text_->setText(text);
    for (const auto& [label, act] : answers) {
        auto* button = new QPushButton(label);
        connect(button, &QPushButton::clicked, this, [this, act = act] {
            hide();
            if (act) act();
        });
        layout()->addWidget(button);
        button->show();
    }
    show();
}

}  // namespace foothold::editor
