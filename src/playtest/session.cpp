#include "playtest/session.h"

#include <algorithm>

#include "motion/plan.h"

namespace foothold {
namespace {

/// Long enough, in seconds, to see what went wrong.
constexpr double kPauseAfterDeath = 0.4;

}  // namespace

Session::Session(const Level& level) : terrain_(level), game_(terrain_), respawnAt_(level.start.position()) {
    std::copy_if(level.entities.begin(), level.entities.end(), std::back_inserter(checkpoints_),
                 [](const Entity& e) { return e.kind == EntityKind::Checkpoint; });
}

void Session::tick(Buttons buttons) {
    if (state().finished) return;
    ++ticks_;
    if (state().dead) {
        if (++deadTicks_ >= terrain_.rule().ticksIn(kPauseAfterDeath)) respawn();
        return;
    }
    game_.step(buttons);
    if (state().dead && !state().finished) ++deaths_;
    for (const Entity& checkpoint : checkpoints_) {
        if (state().dead || !terrain_.overlaps(state().position, boundsOf(checkpoint))) continue;
        checkpoint_ = checkpoint.id;
        respawnAt_ = {checkpoint.x, checkpoint.y};
    }
}

void Session::respawn() {
    PlayState fresh;
    fresh.position = respawnAt_;
    game_.reset(fresh);
    deadTicks_ = 0;
}

double Session::presenceOf(SolidIndex solid) const {
    const int goneAt = state().goneAt(solid);
    if (goneAt == kNever) return 1;
    if (state().clock >= goneAt) return 0;
    return 0.1 + 0.9 * (goneAt - state().clock) / terrain_.solids()[solid].fadeTicks;
}

}  // namespace foothold
