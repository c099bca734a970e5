#include <gmock/gmock.h>
#include <QComboBox>
#include <QSpinBox>

#include "editor/dialogs/generate/candidate.h"
#include "editor/dialogs/generate/course_view.h"
#include "editor/dialogs/generate/curve_pad.h"
#include "editor/dialogs/generate/generate_dialog.h"
#include "editor/panels/scatter_plot.h"
#include "playing.h"

namespace foothold::test {
namespace {

using editor::Candidate;
using testing::HasSubstr;

class Generation : public Playing {
protected:
    QList<Candidate*> candidates() { return window.findChildren<Candidate*>(); }
    void awaitCandidates(const QString& take) {
        EXPECT_TRUE(eventually([&] {
            const auto buttons = window.findChildren<QAbstractButton*>();
            return std::ranges::none_of(candidates(), &Candidate::running) &&
                   std::ranges::any_of(buttons, [&](auto* b) { return b->text() == take && b->isEnabled(); });
        }));
    }
};

TEST_F(Generation, ADrawnCurveGivesCandidatesAndTheChosenOneOpensInATab) {
    open(gapLevel(2));
    key(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
    type("recipe", "length", "60");
    auto* pad = window.findChild<editor::CurvePad*>();
    QTest::mouseClick(pad, Qt::LeftButton, {}, {5, 5});
    awaitCandidates("Open");
    QTest::mouseClick(candidates().at(2), Qt::LeftButton);
    EXPECT_THAT(candidates().at(2)->text().toStdString(), HasSubstr("the route works in Box2D"));
    clickButton("Open");

    EXPECT_EQ(document().pages().size(), 2U);
    EXPECT_TRUE(document().modified());
    const Recipe& recipe = *level().origin.recipe;
    EXPECT_EQ(std::tuple(recipe.seed, recipe.length, recipe.curve), std::tuple(3, 60, RiskCurve::Drawn));
    EXPECT_GT(recipe.points.front(), 0.9);
    EXPECT_NEAR(analysis().outcomes.finish, 0.5, 0.08);
}

TEST_F(Generation, StopEndsTheSearchAndCancelChangesNothing) {
    open(gapLevel(2));
    command("Level…");
    type("recipe", "length", "2000");
    QTest::qWait(300);
    clickButton("Stop");
    EXPECT_TRUE(std::ranges::none_of(candidates(), &Candidate::running));
    clickButton("Cancel");
    EXPECT_EQ(level(), gapLevel(2));
}

TEST_F(Generation, AFillIsOneUndoStep) {
    open(gapLevel(30));
    click({5, -0.5});
    click({42, -0.5}, Qt::ShiftModifier);
    key(Qt::Key_F, Qt::ControlModifier | Qt::ShiftModifier);
    awaitCandidates("Use");
    clickButton("Use");
    EXPECT_TRUE(analysis().graph->completable());
    EXPECT_EQ(document().history().count(), 1);
    document().history().undo();
    EXPECT_EQ(level(), gapLevel(30));
}

TEST_F(Generation, APointOfTheRangeOpensItsLevel) {
    open(gapLevel(2));
    command("Expressive Range");
    window.findChild<QSpinBox*>("count")->setValue(3);
    type("recipe", "length", "40");  // Enter starts it.
    auto* plot = window.findChild<editor::ScatterPlot*>();
    ASSERT_TRUE(eventually([&] { return plot->plotted().points.size() == 3; }));
    choose("across", "Completion probability");
    EXPECT_NEAR(plot->plotted().points[1].at.x, 0.5, 0.08);
    QTest::mouseClick(plot, Qt::LeftButton, {}, plot->placeOf(plot->plotted().points[1].at).toPoint());
    ASSERT_TRUE(eventually([&] { return document().pages().size() == 2; }));
    EXPECT_EQ(analysis().outcomes.finish,
              plot->plotted().points.at(static_cast<std::size_t>(level().origin.recipe->seed - 1)).at.x);
}

TEST_F(Generation, TheCourseTurnsWithADragAndFollowsEdits) {
    open(generate({{.generator = Generator::Worm, .length = 60, .shape = WormShape::Spiral}}).level);
    analysis();
    key(Qt::Key_F9);
    auto* view = window.findChild<editor::CourseView*>();
    const QPointF before = view->pixelOf({});
    QTest::mousePress(view, Qt::LeftButton, {}, {100, 100});
    QTest::mouseMove(view, {220, 100});
    QTest::mouseRelease(view, Qt::LeftButton, {}, {220, 100});
    EXPECT_GT((view->pixelOf({}) - before).manhattanLength(), 20);

    const QImage picture = view->grab().toImage();
    document().put(slab("extra", 20, 15, 12), "Add");
    analysis();
    EXPECT_NE(view->grab().toImage(), picture);
}

}  // namespace
}  // namespace foothold::test
