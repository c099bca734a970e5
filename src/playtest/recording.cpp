#include "playtest/recording.h"

namespace foothold {

Run::Run(const Level& level, std::optional<Vec2> from) : session_(level, from) {
    log_.end = session_.state().position;
    log_.recording = {level, log_.end, {}, {}};
    findLevelSurfaces();
}

void Run::findLevelSurfaces() {
    const Terrain& terrain = session_.terrain();
    surfaces_ = findSurfaces(terrain, MotionTables(terrain.rule(), 0));
    finder_ = std::make_unique<SurfaceFinder>(terrain, surfaces_);
}

void Run::setCharacter(const Character& character) {
    nextCharacter_ = character;
}

void Run::tick(Buttons buttons) {
    if (isOver()) return;
    Recording& recording = log_.recording;
    if (const auto next = std::exchange(nextCharacter_, std::nullopt); next && next != session_.level().character) {
        recording.changes[recording.buttons.size()] = *next;
        session_.setCharacter(*next);
        findLevelSurfaces();
    }
    const PlayState before = session_.state();
    const double began = session_.score().seconds;
    session_.tick(buttons);
    recording.buttons.push_back(buttons);
    log_.score = session_.score();
    log_.end = session_.state().position;
    if (!before.dead) follow(before, began);
}

void Run::follow(const PlayState& before, double began) {
    const PlayState& state = session_.state();
    const std::optional<SurfaceIndex> surface = state.dead ? std::nullopt : finder_->under(state);
    const std::optional<SurfaceId> here = surface ? std::optional(surfaces_[*surface].id) : std::nullopt;
    if (const auto last = std::exchange(standingOn_, here); last && last != here) {
        const double rate = session_.level().character.tickRate;
        open_ = PlayedAttempt{*last, Vec2{state.motion.vx, state.motion.vy} * rate, began, 0, {before.position}};
        leftGround_ = false;
    }
    if (!open_) return;
    open_->path.push_back(state.position);
    open_->actions.add(state.actions);
    open_->damage += state.damage - before.damage;
    leftGround_ = leftGround_ || !state.motion.grounded || state.onSpikes || (here && here != open_->from);
    if (!here && !state.dead && !state.finished) return;

    const bool atGoal = state.finished && (!here || session_.terrain().goalRegion());
    open_->endedAt = session_.score().seconds;
    open_->end = atGoal ? AttemptEnd::Finished : (state.dead ? AttemptEnd::Died : AttemptEnd::Landed);
    open_->landedOn = atGoal ? std::nullopt : here;
    open_->cause = atGoal ? std::nullopt : state.dead;
    if (leftGround_) log_.attempts.push_back(std::move(*open_));  // Being hit where one stands is no attempt.
    open_.reset();
}

void replayTick(Run& run, const Recording& recording, std::size_t tick) {
    if (const auto change = recording.changes.find(tick); change != recording.changes.end())
        run.setCharacter(change->second);
    run.tick(recording.buttons[tick]);
}

RunLog replay(const Recording& recording) {
    Run run(recording.level, recording.from);
    for (std::size_t tick = 0; tick < recording.buttons.size(); ++tick) replayTick(run, recording, tick);
    return run.log();
}

RunResult resultOf(const RunLog& log) {
    const Score& s = log.score;
    return {s.finished, static_cast<int>(s.deaths.size()), s.hits, s.jumps, s.kills, s.coins, s.powerUps, log.end};
}

SavedRun savedRunOf(const RunLog& log) {
    return {log.recording, resultOf(log)};
}

}  // namespace foothold
