// Analysis, tools, overlays and play for a co-op level.
#pragma once

#include "editor/common/background_task.h"
#include "editor/overlays/coop_overlay.h"
#include "editor/overlays/name_overlay.h"
#include "editor/tools/placement_guide.h"
#include "editor/workspace/level_mode.h"

namespace foothold::editor {

class CoopMode final : public LevelMode {
    Q_OBJECT
public:
    explicit CoopMode(const ModeContext& context);

    bool offers(Feature feature) const override;
    Rect framingOf(const Level& level) const override;
    void reset() override;
    void analyse(std::shared_ptr<const Level> level) override;
    std::optional<Headline> headline() const override;
    bool upToDate() const override;
    void whenRated(std::function<void(const AnalysisView&)> act) override;
    void validate() override;
    std::vector<const Layer*> layers() const override;
    void whenDrawable(std::function<void()> act) override;
    void saveImage(const std::filesystem::path& path, const std::shared_ptr<const Art>& art) const override;
    void play(std::optional<Vec2> from) override;

    /// Null before the first verdict, and while another kind of level is on show.
    const CoopAnalysis* analysis() const { return overlay_.analysis().get(); }
    CoopView view() const { return overlay_.view(); }
    void setView(CoopView view);

private:
    void judge();

    PlacementGuide noGuide_;
    NameOverlay names_;
    CoopOverlay overlay_;
    std::shared_ptr<const Level> level_;
    BackgroundTask judging_;
    BackgroundTask validating_;
};

}  // namespace foothold::editor
