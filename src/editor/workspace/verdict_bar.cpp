#include "editor/workspace/verdict_bar.h"

#include <QGridLayout>
#include <QLabel>

#include "editor/canvas/sheet.h"

namespace foothold::editor {
namespace {

QLabel* plainLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    return label;
}

}  // namespace

VerdictBar::VerdictBar(QWidget* parent)
    : QWidget(parent),
      verdict_(plainLabel("verdict")),
      figures_(plainLabel("figures")),
      description_(plainLabel("about")) {
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->addWidget(verdict_, 0, 0);
    layout->addWidget(figures_, 0, 1);
    layout->addWidget(description_, 1, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    figures_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    description_->setWordWrap(true);
    description_->setMaximumHeight(3 * fontMetrics().lineSpacing());
    showHeadline(std::nullopt);
}

void VerdictBar::showVerdict(const QString& text, const QColor& colour) {
    if (verdict_->text() == text) return;
    verdict_->setText(text);
    verdict_->setStyleSheet(
        QString("background: %1; color: white; font-weight: bold; border-radius: 4px; padding: 3px 8px")
            .arg(colour.name()));
}

void VerdictBar::showHeadline(const std::optional<Headline>& headline) {
    figures_->setText(headline ? headline->figures : QString());
    if (!headline) return showVerdict(tr("Analysing…"), colours::kGrey);
    showVerdict(headline->text, headline->good ? colours::kGoal : colours::kDanger);
}

void VerdictBar::showDescription(const QString& text) {
    description_->setText(text);
    description_->setVisible(!text.isEmpty());
}

void VerdictBar::showFailure(const QString& cause) {
    showVerdict(tr("Analysis failed"), colours::kDanger);
    figures_->setText(cause);
}

}  // namespace foothold::editor
