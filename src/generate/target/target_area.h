// The place that the `target` generator fills: a new level, or a stretch of one.
#pragma once

#include "generate/generate.h"
#include "generate/target/layout.h"

namespace foothold {

/// What a draft layout is drawn into: an empty level, or a stretch of the designer's.
class TargetArea {
public:
    /// Throws `std::invalid_argument` if the two platforms to fill between will not do.
    explicit TargetArea(const GenerationRequest& request);

    const Stretch& stretch() const { return stretch_; }
    /// In the draft's own direction.
    double along(double x) const { return leftward_ ? -x : x; }

    Level levelWith(const DraftLayout& layout) const;
    /// What is analysed: all of a new level, or else the stretch with its own start and goal.
    Level trialOf(const Level& level) const;

private:
    Level base_;
    std::optional<std::pair<ObjectId, ObjectId>> between_;
    bool leftward_ = false;
    bool overStorey_ = false;  ///< Something stays below the stretch, so no pillar may reach down.
    Stretch stretch_;
};

}  // namespace foothold
