#include "reach/air_work.h"

#include <utility>

namespace foothold {

void AirWork::addAirJump(Plan& flight) {
    flight.airJumpAt = flight.liftAt + dice_->between(2, std::max(2, span_ - can_->jumpTicks() / 3));
    flight.airHold =
        dice_->chance(0.7F) ? can_->longestHold() : dice_->between(can_->shortestHold(), can_->longestHold());
}

void AirWork::addSteering(Plan& flight, Steer heading) {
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
    const auto& pattern = kPatterns[static_cast<std::size_t>(dice_->between(0, kPatterns.size() - 1))];
    for (std::size_t i = 0; i < pattern.size(); ++i)
        flight.steer[i + 2] = static_cast<Steer>(pattern[i] * static_cast<int>(heading));
    // An early turn must be timed more finely than a late one, so early ones are tried more.
    flight.turnAt[2] = flight.liftAt + dice_->between(1, dice_->chance(0.15F) ? 1 + span_ / 4 : span_);
    flight.turnAt[3] = flight.liftAt + dice_->between(1, span_);
}

void AirWork::addExtras(Plan& flight) {
    const MotionRule::Extras& has = can_->rule().extras;
    if (has.diveSpeed > 0 && dice_->chance(0.45F)) flight.extras.diveAt = flight.liftAt + dice_->between(1, span_);
    if (has.stompSpeed > 0 && dice_->chance(0.25F))
        flight.extras.stompAt = flight.liftAt + dice_->between(4, span_ + 4);
}

void AirWork::varyAirJump(Plan& flight, bool itsHold) {
    if (itsHold) {
        flight.airHold = dice_->nudged(flight.airHold, jumpTicks() / 4, 1, can_->longestHold());
    } else {
        flight.airJumpAt = dice_->nudged(flight.airJumpAt, jumpTicks() / 3, 2, flight.liftAt + span_);
    }
}

void AirWork::varyHold(Plan& flight) {
    flight.hold = dice_->nudged(flight.hold, jumpTicks() / 4, can_->shortestHold(), can_->longestHold());
}

void AirWork::varyTurn(Plan& flight, std::size_t turn) {
    flight.turnAt[turn] = dice_->nudged(flight.turnAt[turn], jumpTicks() / 3, flight.liftAt, flight.liftAt + span_);
}

void AirWork::varySteering(Plan& flight) {
    if (!dice_->chance(0.35F)) {
        flight.steer[static_cast<std::size_t>(dice_->between(2, 4))] = static_cast<Steer>(dice_->between(-1, 1));
        return;
    }
    // Letting go for a tick in the middle of a turn is like turning half a tick sooner.
    if (flight.steer[3] != Steer::None) flight.steer[4] = std::exchange(flight.steer[3], Steer::None);
    flight.turnAt[2] = std::max(flight.liftAt, flight.turnAt[2] - dice_->between(0, 1));
    flight.turnAt[3] = flight.turnAt[2] + 1;
}

bool AirWork::varyExtras(Plan& flight) {
    const MotionRule::Extras& has = can_->rule().extras;
    if (has.diveSpeed + has.stompSpeed == 0 || !dice_->chance(0.25F)) return false;
    const bool dives = has.stompSpeed == 0 || (has.diveSpeed > 0 && dice_->chance(0.6F));
    int& at = dives ? flight.extras.diveAt : flight.extras.stompAt;
    if (at == kNever) {
        at = flight.liftAt + dice_->between(1, span_);
    } else {
        at =
            dice_->chance(0.1F) ? kNever : dice_->nudged(at, jumpTicks() / 3, flight.liftAt + 1, flight.liftAt + span_);
    }
    return true;
}

void AirWork::tidy(Plan& flight) {
    flight.turnAt[1] = flight.liftAt;
    if (flight.turnAt[2] > flight.turnAt[3]) std::swap(flight.turnAt[2], flight.turnAt[3]);
    if (!flight.jumpsInAir()) return;
    flight.airJumpAt = std::max(flight.airJumpAt, flight.liftAt + 2);
    flight.hold = std::min(flight.hold, flight.airJumpAt - flight.liftAt - 1);  // The button must come up in between.
}

}  // namespace foothold
