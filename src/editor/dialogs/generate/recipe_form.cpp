#include "editor/dialogs/generate/recipe_form.h"

#include <QLabel>

#include "editor/common/text.h"
#include "editor/dialogs/generate/curve_pad.h"
#include "editor/panels/parameter_form.h"
#include "editor/workspace/workspace.h"
#include "report/words.h"

namespace foothold::editor {

RecipeForm::RecipeForm(Workspace& workspace, Between between, Offer offer)
    : request_{{}, workspace.document().level(), std::move(between)} {
    const Level& level = request_.base;
    Recipe& recipe = request_.recipe;
    if (level.origin.recipe) recipe = *level.origin.recipe;
    recipe.generator = generatorFor(level).value_or(recipe.generator);
    if (offer == Offer::Solo) {
        std::get<Choices>(parameters_.front().domain).names.pop_back();
        if (recipe.generator == Generator::Coop) recipe.generator = Generator::Target;
    }
    recipe.settings = workspace.settings();
    recipe.settings.ignoreHarm = recipe.settings.ignoreObstacles = false;
    if (request_.between) {
        recipe.generator = Generator::Target;
        std::erase_if(parameters_, [](const Parameter<Recipe>& p) {
            return p.required || p.text.key == "length" || p.text.key == "climb";
        });
        std::ranges::find(parameters_, "probability", [](const Parameter<Recipe>& p) {
            return p.text.key;
        })->text.label = "Chance to cross";
    }

    auto* form = new ParameterForm;
    form->setObjectName("recipe");
    auto* pad = new CurvePad(recipe);
    auto* note = new QLabel;
    note->setTextFormat(Qt::PlainText);
    note->setWordWrap(true);
    note->setForegroundRole(QPalette::PlaceholderText);
    refresh_ = [=, this, &recipe, &level] {
        form->refresh();
        form->showRow(pad, recipe.generator == Generator::Target);
        pad->update();
        const QString coop = request_.buildsOnBase()
                                 ? tr("Locked platforms and gems stay. The level's other platforms are placed anew.")
                                 : QString();
        note->setText(recipe.generator == Generator::Coop
                          ? coop
                          : tr("For the character “%1” and the simulated player “%2”, %3.")
                                .arg(qt(level.character.name), qt(recipe.settings.player.name),
                                     qt(persistenceText(recipe.settings))));
    };
    form->bind<Recipe>(
        parameters_, [&recipe] { return &recipe; },
        [this, &recipe](const Recipe& edited, const QString&) {
            recipe = edited;
            if (recipe.curve == RiskCurve::Drawn) makeDrawn(recipe);
            refresh_();
            emit changed();
            return std::optional<Violation>();
        });
    form->addRow(pad);
    form->addRow(note);
    connect(pad, &CurvePad::drawn, this, [this] {
        refresh_();
        emit changed();
    });
    refresh_();
    setWidget(form);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFixedWidth(290);
}

void RecipeForm::setSeed(int seed) {
    request_.recipe.seed = seed % (kLargestSeed + 1);
    refresh_();
    emit changed();
}

}  // namespace foothold::editor
