#include "reach/breeder.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace foothold {

Breeder::Breeder(const Search& search, const Pad& target, int seed)
    : can_(search.can),
      home_(search.site->home ? &search.site->pads[*search.site->home] : nullptr),
      target_(&target),
      clockSpan_(search.launcher->clockSpan()),
      fades_(search.site->fadeLeft < kNever),
      jumps_(home_ != nullptr && can_->rule().jumps > 0),
      random_(static_cast<std::uint64_t>(seed) + 1) {
    for (const Steer heading : {Steer::Left, Steer::Right}) {
        if (search.launcher->gaits(opposite(heading)).empty()) onlyHeading_ = heading;
    }
}

float Breeder::uniform() {
    return static_cast<float>(static_cast<std::int32_t>(random_() >> 40U)) * 0x1p-24F;
}

int Breeder::between(int low, int high) {
    return std::min(high, low + static_cast<int>(uniform() * static_cast<float>(high - low + 1)));
}

float Breeder::nudge(float scale) {
    const float u = 2 * uniform() - 1;
    return u * std::abs(u) * scale;
}

int Breeder::nudged(int value, float scale, int low, int high) {
    const float by = nudge(scale);
    return std::clamp(value + static_cast<int>(by) + (by < 0 ? -1 : 1), low, std::max(low, high));
}

Trial Breeder::invent() {
    Trial trial;
    RunUp& runUp = trial.runUp;
    Plan& flight = trial.flight;
    runUp.at = std::lerp(target_->takeoffLeft, target_->takeoffRight, uniform());
    runUp.heading = toward(std::lerp(target_->left, target_->right, uniform()) - runUp.at);
    if (chance(0.2F)) runUp.heading = opposite(runUp.heading);
    runUp.heading = onlyHeading_.value_or(runUp.heading);
    runUp.run = chance(0.85F);
    const float pace = uniform();
    runUp.pace = chance(0.45F) ? 1 : pace * pace;
    runUp.clock = between(0, clockSpan_ - 1);
    runUp.waitsOut = fades_ && target_->y < home_->y && chance(0.15F);

    const bool drops = !jumps_ || runUp.waitsOut || (target_->y < home_->y + 1 && chance(0.2F));
    if (!drops) flight.hold = chance(0.45F) ? can_->longestHold() : between(can_->shortestHold(), can_->longestHold());
    if (home_ != nullptr && !runUp.waitsOut && (drops || chance(0.3F))) {
        runUp.at = home_->end(runUp.heading);
        if (!drops)
            flight.liftAt = chance(0.5F) ? static_cast<int>(can_->rule().coyoteTicks)
                                         : between(0, static_cast<int>(can_->rule().coyoteTicks));
    }
    if (chance(0.7F)) inventAirJump(flight);
    inventSteering(trial);
    tidy(trial);
    return trial;
}

void Breeder::inventAirJump(Plan& flight) {
    flight.airJumpAt = flight.liftAt + between(2, std::max(2, target_->longestFlight - can_->jumpTicks() / 3));
    flight.airHold = chance(0.7F) ? can_->longestHold() : between(can_->shortestHold(), can_->longestHold());
}

void Breeder::inventSteering(Trial& trial) {
    // Three stretches of the flight: 1 holds the heading, -1 the opposite, 0 nothing.
    static constexpr std::array<std::array<int, 3>, 12> kPatterns{{{1, 1, 1},
                                                                   {1, 1, 1},
                                                                   {1, 1, 0},
                                                                   {1, 1, -1},
                                                                   {1, -1, -1},
                                                                   {1, -1, -1},
                                                                   {0, 1, 1},
                                                                   {-1, 1, 1},
                                                                   {1, -1, 1},
                                                                   {1, -1, 0},
                                                                   {1, 0, 1},
                                                                   {-1, 1, -1}}};
    Plan& flight = trial.flight;
    const auto& pattern = kPatterns[static_cast<std::size_t>(between(0, kPatterns.size() - 1))];
    for (std::size_t i = 0; i < pattern.size(); ++i)
        flight.steer[i + 2] = static_cast<Steer>(pattern[i] * static_cast<int>(trial.runUp.heading));
    // An early turn must be timed more finely than a late one, so early ones are tried more.
    flight.turnAt[2] =
        flight.liftAt + between(1, chance(0.15F) ? 1 + target_->longestFlight / 4 : target_->longestFlight);
    flight.turnAt[3] = flight.liftAt + between(1, target_->longestFlight);
}

Trial Breeder::vary(Trial trial) {
    varyOne(trial);
    while (chance(0.45F)) varyOne(trial);
    tidy(trial);
    return trial;
}

void Breeder::varyOne(Trial& trial) {
    RunUp& runUp = trial.runUp;
    Plan& flight = trial.flight;
    const auto jumpTicks = static_cast<float>(can_->jumpTicks());
    const int lastTick = flight.liftAt + target_->longestFlight;
    const int gene = between(0, 11);
    if (gene >= 10 && clockSpan_ > 1) {
        runUp.clock = nudged(runUp.clock, static_cast<float>(clockSpan_) * (gene == 10 ? 0.02F : 0.15F), -clockSpan_,
                             2 * clockSpan_);
    } else if (gene >= 8 && flight.airJumpAt < kNever) {
        if (gene == 8) flight.airHold = nudged(flight.airHold, jumpTicks / 4, 1, can_->longestHold());
        if (gene != 8) flight.airJumpAt = nudged(flight.airJumpAt, jumpTicks / 3, 2, lastTick);
    } else if (gene == 0) {
        runUp.pace = std::clamp(runUp.pace + nudge(0.8F), 0.0F, 1.0F);
    } else if (gene == 1 && flight.jumps()) {
        flight.hold = nudged(flight.hold, jumpTicks / 4, can_->shortestHold(), can_->longestHold());
    } else if (gene <= 4) {
        int& turn = flight.turnAt[gene == 2 ? 3 : 2];
        turn = nudged(turn, jumpTicks / 3, flight.liftAt, lastTick);
    } else if (gene == 5 && chance(0.35F)) {
        // Letting go for a tick in the middle of a turn is like turning half a tick sooner.
        if (flight.steer[3] != Steer::None) flight.steer[4] = std::exchange(flight.steer[3], Steer::None);
        flight.turnAt[2] = std::max(flight.liftAt, flight.turnAt[2] - between(0, 1));
        flight.turnAt[3] = flight.turnAt[2] + 1;
    } else if (gene == 5) {
        flight.steer[static_cast<std::size_t>(between(2, 4))] = static_cast<Steer>(between(-1, 1));
    } else if (gene == 6 && flight.jumps() && can_->rule().coyoteTicks > 0) {
        flight = flight.liftedLater(between(0, static_cast<int>(can_->rule().coyoteTicks)) - flight.liftAt);
    } else if (home_ != nullptr) {
        runUp.at = std::clamp(runUp.at + nudge(1.5F), home_->left, home_->right);
    }
}

void Breeder::tidy(Trial& trial) const {
    Plan& flight = trial.flight;
    flight.steer[0] = flight.steer[1] = trial.runUp.heading;
    flight.turnAt[1] = flight.liftAt;
    if (flight.turnAt[2] > flight.turnAt[3]) std::swap(flight.turnAt[2], flight.turnAt[3]);
    if (!flight.jumps() || can_->rule().jumps < 2) flight.airJumpAt = kNever;
    if (flight.airJumpAt < kNever) {
        flight.airJumpAt = std::max(flight.airJumpAt, flight.liftAt + 2);
        flight.hold =
            std::min(flight.hold, flight.airJumpAt - flight.liftAt - 1);  // The button must come up in between.
    }
}

}  // namespace foothold
