#include "coop/search.h"

#include <algorithm>
#include <bit>
#include <queue>
#include <stdexcept>

#include "base/parallel.h"

namespace foothold::coop {
namespace {

constexpr std::size_t kMostStates = 1'000'000;

/// Best first by the number of gems. A state is dropped if the same places have been reached with all its gems, so
/// wherever the characters can come and go, only the fullest set lives on.
class Search {
public:
    Search(Stages& stages, Help help) : stages_(&stages), help_(help) {}

    SearchResult run(const std::stop_token& stop) {
        begin();
        std::size_t best = 0;
        while (!open_.empty()) {
            if (stop.stop_requested()) throw Cancelled();
            const std::size_t number = kMostStates - std::get<2>(open_.top());
            open_.pop();
            if (std::popcount(states_[number].gems) > std::popcount(states_[best].gems)) best = number;
            if (!isOutdone(states_[number], true)) expand(number, stop);
        }
        for (std::optional<std::size_t> at = best; at; at = states_[*at].parent) {
            const State& state = states_[*at];
            const Gems gained = state.gems & ~(state.parent ? states_[*state.parent].gems : 0);
            for (std::size_t gem = kMostGems; gem-- > 0;) {
                if ((gained >> gem & 1U) != 0) result_.best.push_back({gem, state.by});
            }
        }
        std::ranges::reverse(result_.best);
        return result_;
    }

private:
    using Places = std::tuple<std::size_t, std::optional<LedgeIndex>, std::optional<LedgeIndex>>;

    struct State {
        std::size_t stage = 0;
        ByFriend<std::optional<LedgeIndex>> at{};
        Gems gems = 0;
        std::optional<std::size_t> parent{};
        Collector by = Collector::Circle;

        Places place() const { return {stage, at.circle, at.rectangle}; }
    };

    static Collector getterFor(Friend who) { return who == Friend::Circle ? Collector::Circle : Collector::Rectangle; }

    /// Each falls from where it starts.
    void begin() {
        states_.emplace_back();
        const JumpGraph& graph = *stages_->graph(0);
        for (const Friend who : kFriends) {
            const std::optional<Takeoff> start = startOf(stages_->level(), who);
            if (!start) continue;
            const Flight flight = fly(graph.arena(), graph.ledges(), who, *start);
            State next = states_.back();
            next.parent = states_.size() - 1;
            next.at[who] = flight.end;
            next.by = getterFor(who);
            const Gems gems = flight.gems | (flight.end ? graph.ledges()[*flight.end].gems : 0);
            next.gems |= gems;
            result_.touched[who] |= gems;
            sweep(result_.swept[who], who, flight.trail);
            states_.push_back(next);
        }
        open_.emplace(true, 0, kMostStates - (states_.size() - 1));
    }

    bool isOutdone(const State& state, bool strictly) {
        return std::ranges::any_of(seen_[state.place()], [&](Gems gems) {
            return (state.gems & ~gems) == 0 && (!strictly || gems != state.gems);
        });
    }

    void push(const State& state) {
        if (isOutdone(state, false)) return;
        if (states_.size() == kMostStates)
            throw std::length_error("the level has too many orders of collection to search");
        std::vector<Gems>& sets = seen_[state.place()];
        std::erase_if(sets, [&](Gems gems) { return (gems & ~state.gems) == 0; });
        sets.push_back(state.gems);
        const bool rides = state.at.circle && stages_->graph(state.stage)->ledges()[*state.at.circle].carrier;
        open_.emplace(!rides, std::popcount(state.gems), kMostStates - states_.size());
        states_.push_back(state);
    }

    void expand(std::size_t number, const std::stop_token& stop) {
        State here = states_[number];
        here.parent = number;
        if (stages_->stageFor(here.gems) > here.stage) {
            for (const Friend who : kFriends)
                here.at[who] = here.at[who] ? stages_->carriedOver(here.stage, *here.at[who]) : std::nullopt;
            ++here.stage;
            return push(here);
        }
        JumpGraph& graph = *stages_->graph(here.stage);
        const bool riding = here.at.circle && graph.ledges()[*here.at.circle].carrier;
        for (const Friend who : kFriends) {
            if (!here.at[who] || (riding && who == Friend::Rectangle)) continue;
            const LedgeIndex from = *here.at[who];
            const JumpGraph::Exits& exits = graph.exitsOf(from, stop);
            result_.swept[who] |= exits.swept;
            if (here.stage == 0) result_.reached.insert(from);
            const auto go = [&](LedgeIndex to, Gems touched) {
                const Ledge& ledge = graph.ledges()[to];
                if (ledge.carrier && (help_ == Help::Refused || ledge.carrier != here.at.rectangle)) return;
                State next = here;
                next.at[who] = to;
                next.gems |= touched | ledge.gems;
                next.by =
                    riding || (ledge.carrier && (ledge.gems & ~here.gems) != 0) ? Collector::Together : getterFor(who);
                result_.touched[who] |= touched | ledge.gems;
                push(next);
            };
            go(from, 0);
            for (const Leg& leg : exits.legs) go(leg.to, leg.gems);
        }
    }

    Stages* stages_;
    Help help_;
    std::vector<State> states_;
    /// Riding comes last, so that a run takes help only where it must. Then the most gems, and then the oldest.
    std::priority_queue<std::tuple<bool, int, std::size_t>> open_;
    std::map<Places, std::vector<Gems>> seen_;
    SearchResult result_;
};

}  // namespace

Stages::Stages(const Level& level) : level_(&level) {
    std::set<int> counts{0};
    for (const Platform& platform : level.platforms) {
        if (platform.kind == PlatformKind::Moving) counts.insert(platform.gemsNeeded);
    }
    thresholds_.assign(counts.begin(), counts.end());
    graphs_.resize(counts.size());
}

std::size_t Stages::stageFor(Gems collected) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(thresholds_, std::popcount(collected)) -
                                    thresholds_.begin()) -
           1;
}

const std::shared_ptr<JumpGraph>& Stages::graph(std::size_t stage) {
    if (!graphs_[stage]) graphs_[stage] = std::make_shared<JumpGraph>(Arena(*level_, thresholds_[stage]));
    return graphs_[stage];
}

std::optional<LedgeIndex> Stages::carriedOver(std::size_t stage, LedgeIndex ledge) {
    const Ledge& old = graph(stage)->ledges()[ledge];
    const JumpGraph& next = *graph(stage + 1);
    for (std::size_t i = 0; i < old.spots.size(); ++i) {
        const Spot& spot = old.spots[(i + old.spots.size() / 2) % old.spots.size()];
        Takeoff drop{spot.foot, {}, spot.height, spot.height};
        bool staysOn = old.lift;
        for (const Platform& p : level_->platforms) {
            if (p.kind != PlatformKind::Moving || p.gemsNeeded != thresholds_[stage + 1] || p.y != spot.foot.y ||
                !isOver(old.who, spot.foot.x, spot.height, p.x, p.x + p.width))
                continue;
            staysOn = p.repeats;
            if (!p.repeats && next.arena().fits(old.who, spot.foot + tripOf(p), spot.height))
                drop.foot = spot.foot + tripOf(p);
        }
        if (!next.arena().fits(old.who, drop.foot, drop.height)) continue;
        const Flight flight = fly(next.arena(), next.ledges(), old.who, drop);
        for (const auto& [landing, gems] : flight.optionalLandings) {
            if (staysOn && !next.ledges()[landing].carrier) return landing;
        }
        if (flight.end) return flight.end;
    }
    return std::nullopt;
}

SearchResult explore(Stages& stages, Help help, const std::stop_token& stop) {
    return Search(stages, help).run(stop);
}

}  // namespace foothold::coop
