#include "editor/dialogs/generate/generate_dialog.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QPushButton>

#include "editor/common/text.h"
#include "editor/dialogs/generate/candidate.h"
#include "editor/workspace/workspace.h"

namespace foothold::editor {

GenerateDialog::GenerateDialog(Workspace& workspace, RecipeForm::Between between)
    : QDialog(workspace.window()),
      workspace_(&workspace),
      form_(new RecipeForm(workspace, std::move(between))),
      grid_(new QGridLayout) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(form_->request().between ? tr("Fill Between Two Platforms") : tr("Generate a Level"));
    resize(1240, 670);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    use_ = buttons->addButton(tr("Open"), QDialogButtonBox::AcceptRole);
    QPushButton* more = buttons->addButton(tr("Four More"), QDialogButtonBox::ActionRole);
    stop_ = buttons->addButton(tr("Stop"), QDialogButtonBox::ActionRole);
    for (QAbstractButton* button : buttons->buttons()) dynamic_cast<QPushButton&>(*button).setAutoDefault(false);
    for (Candidate*& candidate : candidates_) {
        candidate = new Candidate;
        candidate->setParent(this);
        connect(candidate, &Candidate::changed, this, &GenerateDialog::refresh);
        connect(candidate, &Candidate::clicked, this, &GenerateDialog::refresh);
        connect(stop_, &QPushButton::clicked, candidate, &Candidate::cancel);
    }
    candidates_.front()->setChecked(true);
    auto* layout = new QGridLayout(this);
    layout->addWidget(form_, 0, 0, 2, 1);
    layout->addLayout(grid_, 0, 1);
    layout->addWidget(buttons, 1, 1);

    settle_.setSingleShot(true);
    connect(&settle_, &QTimer::timeout, this, &GenerateDialog::start);
    connect(form_, &RecipeForm::changed, this, [this] {
        settle_.start(200);
        refresh();
    });
    connect(more, &QPushButton::clicked, this,
            [this] { form_->setSeed(form_->request().recipe.seed + static_cast<int>(candidates_.size())); });
    connect(buttons, &QDialogButtonBox::accepted, this, &GenerateDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    start();
}

void GenerateDialog::keyPressEvent(QKeyEvent* event) {
    // An Enter that changes a field must not also take a candidate of the recipe before.
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) return QDialog::keyPressEvent(event);
    if (!settle_.isActive()) use_->click();
}

void GenerateDialog::start() {
    GenerationRequest request = form_->request();
    const int columns = request.recipe.generator == Generator::Coop ? 2 : 1;
    int place = 0;
    for (Candidate* candidate : candidates_) {
        grid_->removeWidget(candidate);
        grid_->addWidget(candidate, place / columns, place % columns);
        ++place;
        candidate->start(request);
        request.recipe.seed = (request.recipe.seed + 1) % (kLargestSeed + 1);
    }
}

const Candidate& GenerateDialog::chosen() const {
    return **std::ranges::max_element(candidates_, {}, &Candidate::isChecked);
}

void GenerateDialog::refresh() {
    use_->setText(form_->request().buildsOnBase() ? tr("Use") : tr("Open"));
    use_->setEnabled(chosen().level() != nullptr && !chosen().running() && !settle_.isActive());
    stop_->setEnabled(std::ranges::any_of(candidates_, &Candidate::running));
}

void GenerateDialog::accept() {
    Document& document = workspace_->document();
    Level level = *chosen().level();
    if (!form_->request().buildsOnBase()) {
        document.addPage(std::move(level), {});
        document.history().resetClean();
        return QDialog::accept();
    }
    level.name = document.level().name;
    if (const auto refusal =
            document.edit(std::move(level), form_->request().between ? tr("Fill Between") : tr("Generate")))
        emit workspace_->announced(tr("Not changed: %1.").arg(qt(refusal->cause)));
    QDialog::accept();
}

}  // namespace foothold::editor
