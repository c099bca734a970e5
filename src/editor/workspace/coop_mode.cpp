#include "editor/workspace/coop_mode.h"

#include "editor/common/text.h"
#include "editor/overlays/image_export.h"
#include "editor/play/play_controller.h"
#include "playtest/random_play.h"
#include "report/coop_report.h"

namespace foothold::editor {

CoopMode::CoopMode(const ModeContext& context) : LevelMode(context), names_(context.document.level()) {
    const auto stone = [](Stops blocks) { return Platform{.id = {}, .look = Look::Stone, .blocks = blocks}; };
    const QString passable = tr("Drag to draw a platform that the %1 passes through.");
    addSelectTool(noGuide_);
    addTileTools();
    addPlatformTool(noGuide_, stone(Stops::Both), tr("Floating"), Qt::Key_1, drawingHelp(tr("a solid platform")));
    addPlatformTool(noGuide_, {{}, PlatformKind::Moving}, tr("Moving"), Qt::Key_4,
                    drawingHelp(tr("a platform that goes back and forth")));
    addPlatformTool(noGuide_, stone(Stops::Rectangle), tr("Yellow"), Qt::Key_2, passable.arg(tr("circle")));
    addPlatformTool(noGuide_, stone(Stops::Circle), tr("Green"), Qt::Key_3, passable.arg(tr("rectangle")));
    addEntityTool({{}, EntityKind::Gem}, tr("Gem"), Qt::Key_G, tr("a gem"));
    addEntityTool({{}, EntityKind::Circle}, tr("Circle"), Qt::Key_C, tr("the circle, or to move it"));
    addEntityTool({{}, EntityKind::Rectangle}, tr("Rectangle"), Qt::Key_S, tr("the rectangle, or to move it"));
}

bool CoopMode::offers(Feature feature) const {
    return feature == Feature::CoopParameters || feature == Feature::FriendsExport;
}

Rect CoopMode::framingOf(const Level& level) const {
    return boundsOf(level).grown(0, -2);  // No room is needed for arcs above a closed field.
}

void CoopMode::reset() {
    judging_.cancel();
    names_.setLevel(context().document.level());
    overlay_.setAnalysis(nullptr);
    emit resultsChanged();
}

void CoopMode::analyse(std::shared_ptr<const Level> level) {
    level_ = std::move(level);
    // One that runs is left to finish, so that a steady drag still shows verdicts.
    if (!judging_.running()) judge();
}

void CoopMode::judge() {
    judging_.start([level = level_](const std::stop_token& stop) { return analyseCoop(*level, stop); },
                   [this, judged = level_](const std::shared_ptr<const CoopAnalysis>& analysis) {
                       overlay_.setAnalysis(analysis);
                       if (judged != level_) judge();
                       emit resultsChanged();
                   },
                   [this](const QString& cause) { emit failed(cause); });
}

std::optional<Headline> CoopMode::headline() const {
    if (analysis() == nullptr) return std::nullopt;
    return Headline{headlineOf(*analysis()), analysis()->verdict.score.playable, summaryOf(*analysis())};
}

bool CoopMode::upToDate() const {
    return analysis() != nullptr && !judging_.running();
}

void CoopMode::whenRated(std::function<void(const AnalysisView&)> /*act*/) {
    emit announced(tr("That is for levels with one character."));
}

void CoopMode::validate() {
    emit announced(tr("Validating…"));
    validating_.start(
        [level = level_](const std::stop_token& stop) {
            return foothold::validate(*level, coop::judge(*level, stop), Settings().seed,
                                      RandomPlaySettings().secondsPerSurface, stop);
        },
        [this](const CoopValidation& validation) {
            emit validated(validation.confirmed == validation.legs, qt(validationText(validation)));
            emit announced(qt(validationText(validation)).simplified());
        });
}

std::vector<const Layer*> CoopMode::layers() const {
    return {&names_, &overlay_};
}

void CoopMode::whenDrawable(std::function<void()> act) {
    act();  // `saveImage` judges the level itself.
}

void CoopMode::saveImage(const std::filesystem::path& path, const std::shared_ptr<const Art>& /*art*/) const {
    exportCoopImage(path, context().document.level(), view());
}

void CoopMode::play(std::optional<Vec2> from) {
    if (from) emit announced(tr("A co-op level is played from where its characters are placed."));
    context().play.playCoop();
}

void CoopMode::setView(CoopView view) {
    overlay_.setView(view);
    emit resultsChanged();
}

}  // namespace foothold::editor
