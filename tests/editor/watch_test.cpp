#include <QProgressBar>
#include <QToolButton>

#include "playing.h"

namespace foothold::test {
namespace {

class Watching : public Playing {
protected:
    editor::Ghost* ghost() { return workspace().playController().ghost(); }
    const PlayState& arrival() {
        while (!ghost()->hasArrived()) ghost()->tick();
        return ghost()->state();
    }
};

TEST_F(Watching, AClickOnAnArcHasAGhostPerformItAndEscapeEndsThat) {
    open(gapLevel(3));
    const editor::Arc& arc = workspace().solo().analyzer().analysisView()->arcs.front();
    const Vec2 middle = arc.path.points().at(arc.path.points().size() / 2);
    moveTo(middle);
    click(middle);
    ASSERT_NE(ghost(), nullptr);
    EXPECT_LT(ghost()->state().position.x, 10.5);
    EXPECT_TRUE(standsOn(arrival(), *analysis().graph->targetOf(arc.move), *analysis().graph->terrain));
    key(Qt::Key_Escape);
    EXPECT_EQ(ghost(), nullptr);
}

TEST_F(Watching, TheWholeRouteIsPlayedAndAnEditEndsThat) {
    open(sampleLevels().back());
    key(Qt::Key_F8);
    ASSERT_TRUE(QTest::qWaitFor([&] { return ghost() != nullptr; }, 60'000));
    EXPECT_TRUE(arrival().finished);
    document().set(&Level::start, {3, 0}, "Move");
    EXPECT_EQ(ghost(), nullptr);
}

TEST_F(Watching, ValidationShowsItsProgressAndCanBeCancelled) {
    std::vector<Platform> steps(400);
    for (std::size_t i = 0; i < steps.size(); ++i)
        steps[i] = slab("p" + std::to_string(i), 6.0 * static_cast<double>(i), 0, 3);
    open(course(steps));
    auto* progress = window.findChild<QProgressBar*>("validationProgress");
    EXPECT_FALSE(progress->isVisible());
    QObject::connect(progress, &QProgressBar::valueChanged, progress, [&](int percent) {
        if (percent > 0) QTest::mouseClick(window.findChild<QToolButton*>("cancelValidation"), Qt::LeftButton);
    });
    key(Qt::Key_F6);
    EXPECT_TRUE(progress->isVisible());
    EXPECT_TRUE(QTest::qWaitFor([&] { return !workspace().solo().validator().running(); }, 60'000));
    EXPECT_EQ(workspace().solo().validator().validationResult(), nullptr);
    EXPECT_FALSE(progress->isVisible());
}

TEST_F(Watching, TheTopBarSaysWhatIsOutOfReachOrOutOfTime) {
    Level level = gapLevel(3);
    level.entities = {{{"near"}, EntityKind::Coin, 5, 1}, {{"high"}, EntityKind::Coin, 5, 6}};
    open(level);
    EXPECT_TRUE(labelText("figures").contains("1 coin out of reach"));
    level.world.resourceDepletes = true;
    level.world.maxResource = 1;
    open(level);
    EXPECT_EQ(labelText("verdict"), "Cannot be finished in time");
}

}  // namespace
}  // namespace foothold::test
