#include "reach/perches.h"

#include <algorithm>
#include <cmath>

namespace foothold {
namespace {

constexpr std::size_t kProposalsKept = 3;
/// States on a wall are alike within this many tiles of height.
constexpr float kWallStep = 0.7F;
constexpr float kLeastClimb = 0.05F;
constexpr float kSpikeStep = 1.2F;
constexpr std::array kMistimings{-0.1, -0.05, 0.05, 0.1};  // s

bool endsAlike(const Outcome& a, const Outcome& b) {
    return a.fate == b.fate && std::abs(a.x - b.x) < 1;
}

/// Without what came too late, and without reaching for a hold that was not taken.
Plan essenceOf(Plan plan, const Outcome& end) {
    if (end.fate != Fate::OnLadder) plan.extras.grabAt = kNever;
    if (end.fate != Fate::OnWall) plan.extras.gripAt = kNever;
    return plan.trimmed(end.ticks);
}

}  // namespace

Attempt Perch::followedBy(const Plan& last, const Outcome& landing) const {
    std::vector<const Perch*> way;
    for (const Perch* perch = this; perch != nullptr; perch = perch->parent) way.insert(way.begin(), perch);
    Attempt attempt{way.front()->launch, way.front()->plan, landing};
    int ticks = 0;
    for (std::size_t i = 0; i < way.size(); ++i) {
        ticks += way[i]->outcome.ticks;
        attempt.legs.push_back(
            {way[i]->outcome.fate, ticks, i + 1 < way.size() ? way[i + 1]->plan : essenceOf(last, landing)});
    }
    attempt.outcome.ticks += ticks;
    return attempt;
}

const Hold* Perches::holdAt(const Outcome& outcome) const {
    const Vec2 feet = search_.scene->toWorld(outcome.x, outcome.y);
    const std::vector<Hold>& holds = search_.site->holds;
    const auto found = std::find_if(holds.begin(), holds.end(), [&](const Hold& hold) {
        return hold.kind == outcome.fate && hold.zone.grown(0.2, 0.5).contains(feet);
    });
    return found == holds.end() ? nullptr : &*found;
}

Perches::Sort Perches::sortOf(const Perch& perch) const {
    const MotionRule& rule = search_.scene->rule;
    const Outcome& at = perch.outcome;
    const std::ptrdiff_t hold = perch.hold - search_.site->holds.data();
    if (at.fate == Fate::OnLadder) return {hold, 0, 0, 0};

    // There is no waiting on the others, so the time matters near a moving platform.
    const int cycle = search_.scene->cycle(0);
    int variant = cycle > 1 ? 3 * (((perch.launch.clock + at.ticks) % cycle + cycle) % cycle) / cycle : 0;
    if (at.fate == Fate::OnSpring)
        return {hold, std::lround(at.x / 0.7F), std::lround(2 * at.vx / rule.topSpeed), variant};
    if (at.fate == Fate::OnSpikes)
        return {hold, std::lround(at.x / kSpikeStep), std::lround(at.y / kSpikeStep), variant};
    variant = 4 * variant + (perch.plan.airJumpAt < at.ticks ? 2 : 0) + (perch.plan.extras.diveAt < at.ticks ? 1 : 0);
    return {hold, 0, std::lround(perch.apex / kWallStep), variant};
}

void Perches::propose(Perch perch, float vy) {
    perch.hold = holdAt(perch.outcome);
    if (perch.hold == nullptr) return;
    const Perch* parent = perch.parent;
    perch.hits = (parent != nullptr ? parent->hits : 0) + (perch.outcome.fate == Fate::OnSpikes ? 1 : 0);
    if (perch.hits > search_.scene->rule.spareHits()) return;
    if (parent != nullptr) {
        perch.legs = parent->legs + 1;
        perch.easy = parent->easy && parent->outcome.fate != Fate::OnWall && perch.outcome.fate != Fate::OnWall;
    }
    perch.easy = perch.easy && perch.hits == 0;
    perch.apex = perch.outcome.y + std::max(vy, 0.0F) * vy / (2 * search_.scene->rule.gravity);
    perch.plan = essenceOf(perch.plan, perch.outcome);
    if (perch.outcome.fate == Fate::OnWall && perch.hits == 0) proposeAsClimber(perch);
    const Sort sort = sortOf(perch);
    if (const auto known = fewestHits_.find(sort); known != fewestHits_.end() && known->second <= perch.hits) return;

    std::vector<Perch>& rivals = proposals_[sort];
    const auto place = std::find_if(rivals.begin(), rivals.end(), [&](const Perch& rival) {
        return std::pair(perch.hits, perch.effort) < std::pair(rival.hits, rival.effort);
    });
    rivals.insert(place, perch);
    const std::size_t kept = kProposalsKept * (perch.outcome.fate == Fate::OnLadder ? 4 : 1);
    if (rivals.size() > kept) rivals.pop_back();
}

void Perches::proposeAsClimber(const Perch& perch) {
    const auto summit = summits_.find(perch.hold);
    if (summit == summits_.end() || perch.apex < summit->second + kLeastClimb) return;
    std::vector<Perch>& rivals = climbers_[perch.hold];
    rivals.insert(std::find_if(rivals.begin(), rivals.end(), [&](const Perch& r) { return r.apex < perch.apex; }),
                  perch);
    if (rivals.size() > 4 * kProposalsKept) rivals.pop_back();
}

void Perches::settleClimbers(std::vector<const Perch*>& added) {
    const auto note = [&](const Perch& perch) {
        float& summit = summits_.try_emplace(perch.hold, perch.apex).first->second;
        summit = std::max(summit, perch.apex);
    };
    for (const Perch* perch : added) {
        if (perch->outcome.fate == Fate::OnWall && perch->hits == 0) note(*perch);
    }
    // In the order of the site's holds, which is that of their addresses.
    for (auto& [hold, rivals] : climbers_) {
        if (rivals.front().apex < summits_.at(hold) + kLeastClimb) continue;
        std::vector<Perch*> proposed;
        for (Perch& rival : rivals) proposed.push_back(&rival);
        const std::vector<float> scores = rehearse(proposed);
        const auto best = std::find_if(scores.begin(), scores.end(), [](float score) { return score > 0; });
        if (best == scores.end()) continue;
        Perch& climber = all_.emplace_back(rivals[static_cast<std::size_t>(best - scores.begin())]);
        climber.effort += 3 * (1 - *best);
        note(climber);
        added.push_back(&climber);
    }
    climbers_.clear();
}

std::vector<float> Perches::rehearse(const std::vector<Perch*>& perches) const {
    const Scene& scene = *search_.scene;
    Flights& flights = freshFlights(scene);
    for (const Perch* perch : perches) {
        flights.add(perch->launch, scriptOf(perch->plan), perch->resumes());
        for (const double seconds : kMistimings) {
            const int by = std::max(scene.rule.ticksIn(seconds), perch->plan.turnAt[0] - perch->plan.liftAt);
            flights.add(perch->launch, scriptOf(perch->plan.liftedLater(by)), perch->resumes());
        }
    }
    flights.run();
    std::vector<float> scores(perches.size());
    for (std::size_t i = 0; i < perches.size(); ++i) {
        const std::size_t first = i * (kMistimings.size() + 1);
        if (!endsAlike(flights.outcome(first), perches[i]->outcome)) continue;
        perches[i]->outcome = flights.outcome(first);
        perches[i]->pause = flights.pause(first);
        for (std::size_t k = 0; k <= kMistimings.size(); ++k)
            scores[i] +=
                endsAlike(flights.outcome(first + k), perches[i]->outcome) ? 1.0F / (kMistimings.size() + 1) : 0;
    }

    for (std::size_t side = 0; side < kHairTolerances.size(); ++side) {
        flights.begin(scene);
        for (const Perch* perch : perches) {
            Launch launch = perch->launch;
            if (perch->parent == nullptr) launch.x += side == 0 ? -kHair : kHair;
            flights.add(launch, scriptOf(perch->plan), perch->resumes());
        }
        flights.run(kHairTolerances[side]);
        for (std::size_t i = 0; i < perches.size(); ++i) {
            const Outcome outcome = flights.outcome(i);
            // Touching a wall a tick later changes nothing, since the next leg begins by pushing against it.
            const int late = std::abs(outcome.ticks - perches[i]->outcome.ticks);
            // Over many legs, though, the differences add up.
            if (!endsAlike(outcome, perches[i]->outcome) || late > (perches[i]->legs > 3 ? 0 : 1)) scores[i] = 0;
            if (late == 1 && outcome.fate != Fate::OnWall) scores[i] /= 4;
        }
    }
    return scores;
}

std::vector<const Perch*> Perches::settle() {
    std::vector<Perch*> proposed;
    for (auto& [sort, rivals] : proposals_) {
        for (Perch& rival : rivals) proposed.push_back(&rival);
    }
    const std::vector<float> scores = rehearse(proposed);
    std::vector<const Perch*> added;
    auto score = scores.begin();
    for (auto& [sort, rivals] : proposals_) {
        Perch* best = nullptr;
        for (Perch& rival : rivals) {
            if (const float share = *score++; share > 0) {
                rival.effort += 3 * (1 - share);
                if (best == nullptr || std::pair(rival.hits, rival.effort) < std::pair(best->hits, best->effort))
                    best = &rival;
            }
        }
        if (best == nullptr) continue;
        fewestHits_[sort] = best->hits;
        if (best->hits == 0) reached_.insert(best->hold);
        added.push_back(&all_.emplace_back(*best));
    }
    proposals_.clear();
    settleClimbers(added);
    return added;
}

}  // namespace foothold
