// Shows where a dragged platform could be reached, and snaps it to a chance.
#pragma once

#include <QObject>

#include "difficulty/motor/reach_field.h"
#include "editor/analysis/analyzer.h"
#include "editor/canvas/sheet.h"
#include "editor/canvas/tool.h"
#include "editor/common/background_task.h"
#include "editor/document/document.h"
#include "editor/tools/placement_guide.h"
#include "generate/fixes/tuning.h"

namespace foothold::editor {

/// Shows where a platform that is being placed could be reached from the surfaces round it, and snaps it to a chance.
class ReachGuide : public QObject, public Layer, public PlacementGuide {
    Q_OBJECT

public:
    /// All three must outlive the guide.
    ReachGuide(Document& document, const Analyzer& analyzer, const Settings& settings)
        : document_(&document), analyzer_(&analyzer), settings_(&settings) {}

    void setShown(bool shown) { shown_ = shown; }
    /// None for no snapping.
    void setChance(std::optional<double> chance) { chance_ = chance; }

    /// The objects `placed` are at `box` now. They are left out of the level that the reach is worked out in.
    void follow(const Rect& box, const Selection& placed) override;
    void end() override;

    /// How far sideways `box` must go for a jump to it to have the chosen chance; none unless that is near.
    std::optional<double> pullOn(const Rect& box, const Pointer& pointer) override;
    /// After a drag that was pulled, sets the platform to where the full model gives the chance, within the same
    /// gesture.
    void settle(const Platform& platform, Gesture gesture) override;

    const std::vector<ReachFan>& fans() const { return reach_.fans; }
    bool busy() const { return fieldTask_.running() || settling_.running(); }

    /// The shading, which goes under the arcs.
    void paint(QPainter& painter, const Sheet& sheet) const override;
    /// What it means, which goes over them.
    const Layer& caption() const { return caption_; }

signals:
    void changed();

private:
    struct Reach {
        std::shared_ptr<ReachField> field;        ///< Only one update at a time uses it.
        std::vector<ReachFan> fans;               ///< The nearest first.
        std::vector<SurfaceId> sources;           ///< Of those.
        std::vector<std::vector<Rect>> headroom;  ///< For each shade.
    };

    struct Caption final : Layer {
        explicit Caption(const ReachGuide& owner) : guide(&owner) {}
        void paint(QPainter& painter, const Sheet& sheet) const override;
        const ReachGuide* guide;
    };

    void updateField();
    void paintShades(QPainter& painter, const Sheet& sheet) const;
    /// True if another surface gives the chosen chance further out, at that height.
    bool isOutdone(const ReachFan& fan, double y) const;

    Document* document_;
    const Analyzer* analyzer_;
    const Settings* settings_;
    bool shown_ = true;
    std::optional<double> chance_;
    std::optional<Rect> box_;
    std::shared_ptr<const Level> part_;
    Rect window_;  ///< While the box is in here, `part_` holds all that matters.
    Reach reach_;
    std::shared_ptr<const AnalysisView> before_;  ///< From before the drag; may be null.
    Selection placed_;
    Caption caption_{*this};
    std::optional<SurfaceId> pulledBy_;
    BackgroundTask fieldTask_;
    BackgroundTask settling_;
};

}  // namespace foothold::editor
