#include "reach/breeder.h"

#include <algorithm>
#include <cmath>

namespace foothold {

Breeder::Breeder(const Search& search, const Pad& target, int seed, Fate sought)
    : can_(search.can),
      home_(search.site->home ? &search.site->pads[*search.site->home] : nullptr),
      target_(&target),
      sought_(sought),
      clockSpan_(search.launcher->clockSpan()),
      fades_(search.site->fadeLeft < kNever),
      jumps_(home_ != nullptr && can_->rule().jumps > 0),
      dice_(seed),
      air_(*can_, dice_, target.longestFlight) {
    for (const Steer heading : {Steer::Left, Steer::Right}) {
        if (search.launcher->gaits(opposite(heading)).empty()) onlyHeading_ = heading;
    }
}

Trial Breeder::invent() {
    Trial trial;
    RunUp& runUp = trial.runUp;
    runUp.at = std::lerp(target_->takeoffLeft, target_->takeoffRight, dice_.uniform());
    runUp.heading = toward(std::lerp(target_->left, target_->right, dice_.uniform()) - runUp.at);
    if (dice_.chance(0.2F)) runUp.heading = opposite(runUp.heading);
    runUp.heading = onlyHeading_.value_or(runUp.heading);
    runUp.run = dice_.chance(0.85F);
    const float pace = dice_.uniform();
    runUp.pace = dice_.chance(0.45F) ? 1 : pace * pace;
    runUp.clock = dice_.between(0, clockSpan_ - 1);
    runUp.waitsOut = fades_ && target_->y < home_->y && dice_.chance(0.15F);

    if (sought_ == Fate::OnLadder && dice_.chance(0.2F)) {  // Straight onto it, from in front of it or from its top.
        runUp.at = std::lerp(target_->left, target_->right, 0.25F + dice_.uniform() / 2);
        runUp.pace = 0;
        if (home_ != nullptr && dice_.chance(0.5F)) trial.flight.extras.lean = Lean::Down;
        if (jumps_ && home_->y < target_->y) trial.flight = {.hold = can_->longestHold()};
        trial.flight.steer.fill(Steer::None);
    } else {
        if (!inventDescent(trial)) inventLift(trial);
        if (dice_.chance(0.7F)) air_.addAirJump(trial.flight);
        air_.addSteering(trial.flight, runUp.heading);
        air_.addExtras(trial.flight);
    }
    if (sought_ == Fate::OnLadder && trial.flight.extras.lean != Lean::Down)
        trial.flight.extras.grabAt = trial.flight.jumps() ? trial.flight.liftAt + 2 : 0;
    if (sought_ == Fate::OnWall)
        trial.flight.extras.gripAt = trial.flight.liftAt + dice_.between(0, can_->jumpTicks() / 2);
    tidy(trial);
    return trial;
}

bool Breeder::inventDescent(Trial& trial) {
    const bool possible =
        can_->rule().extras.dropSpeed > 0 && home_ != nullptr && home_->oneWay && !trial.runUp.waitsOut;
    if (!possible || target_->y >= home_->y || !dice_.chance(0.35F)) return false;
    trial.flight.extras.lean = Lean::Down;
    return true;
}

void Breeder::inventLift(Trial& trial) {
    RunUp& runUp = trial.runUp;
    Plan& flight = trial.flight;
    const MotionRule& rule = can_->rule();
    const bool drops = !jumps_ || runUp.waitsOut || (target_->y < home_->y + 1 && dice_.chance(0.2F));
    if (!drops)
        flight.hold =
            dice_.chance(0.45F) ? can_->longestHold() : dice_.between(can_->shortestHold(), can_->longestHold());
    if (home_ != nullptr && !runUp.waitsOut && (drops || dice_.chance(0.3F))) {
        runUp.at = home_->end(runUp.heading);
        const auto coyote = static_cast<int>(rule.coyoteTicks);
        if (!drops) flight.liftAt = dice_.chance(0.5F) ? coyote : dice_.between(0, coyote);
    }
    if (!drops && rule.extras.highJumpSpeed > 0 && dice_.chance(0.35F)) flight.extras.lean = Lean::Up;
}

Trial Breeder::vary(Trial trial) {
    varyOne(trial);
    while (dice_.chance(0.45F)) varyOne(trial);
    tidy(trial);
    return trial;
}

void Breeder::varyOne(Trial& trial) {
    RunUp& runUp = trial.runUp;
    Plan& flight = trial.flight;
    if (air_.varyExtras(flight)) return;
    const int gene = dice_.between(0, 11);
    if (gene >= 10 && clockSpan_ > 1) {
        runUp.clock = dice_.nudged(runUp.clock, static_cast<float>(clockSpan_) * (gene == 10 ? 0.02F : 0.15F),
                                   -clockSpan_, 2 * clockSpan_);
    } else if (gene >= 8 && flight.jumpsInAir()) {
        air_.varyAirJump(flight, gene == 8);
    } else if (gene == 0) {
        runUp.pace = std::clamp(runUp.pace + dice_.nudge(0.8F), 0.0F, 1.0F);
    } else if (gene == 1 && flight.jumps()) {
        air_.varyHold(flight);
    } else if (gene <= 4) {
        air_.varyTurn(flight, gene == 2 ? 3 : 2);
    } else if (gene == 5) {
        air_.varySteering(flight);
    } else if (gene == 6 && flight.jumps() && can_->rule().coyoteTicks > 0) {
        flight = flight.liftedLater(dice_.between(0, static_cast<int>(can_->rule().coyoteTicks)) - flight.liftAt);
    } else if (home_ != nullptr) {
        runUp.at = std::clamp(runUp.at + dice_.nudge(1.5F), home_->left, home_->right);
    }
}

void Breeder::tidy(Trial& trial) const {
    Plan& flight = trial.flight;
    flight.steer[0] = flight.steer[1] = trial.runUp.heading;
    if (!flight.jumps() || can_->rule().jumps < 2) flight.airJumpAt = kNever;
    AirWork::tidy(flight);
}

}  // namespace foothold
