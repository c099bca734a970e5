#include "reach/graph.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace foothold {
namespace {

/// A move with no jump that ends within this height of where it began is a walk.
constexpr double kLevelGround = 0.1;

/// Keeps only the stances and moves that show an edge or lead to one.
void dropDeadEnds(Graph& graph) {
    Table<Move, char> kept(graph.moves.size());
    Table<Stance, char> leadsOn(graph.stances.size());
    for (std::size_t i = graph.moves.size(); i-- > 0;) {
        const Move& move = graph.moves[MoveIndex(i)];
        const bool leadIn = move.next && graph.stances[*move.next].landing == MoveIndex(i);
        kept[MoveIndex(i)] = !leadIn || leadsOn[*move.next] != 0 ? 1 : 0;
        leadsOn[move.from] |= kept[MoveIndex(i)];
    }
    Table<Stance, std::optional<StanceIndex>> newStance(graph.stances.size());
    Table<Stance> stances;
    for (const StanceIndex index : graph.stances.indices()) {
        const Stance& stance = graph.stances[index];
        if (!stance.landing || leadsOn[index] != 0)
            newStance[index] = stances.add({stance.surface, std::nullopt, {}, stance.reachable, stance.reachesGoal});
    }
    Table<Move> moves;
    for (const MoveIndex index : graph.moves.indices()) {
        if (kept[index] == 0) continue;
        Move& move = graph.moves[index];
        const bool leadIn = move.next && graph.stances[*move.next].landing == index;
        move.from = newStance[move.from].value();
        move.next = move.next ? newStance[*move.next] : std::nullopt;
        const MoveIndex added(moves.size());
        stances[move.from].moves.push_back(added);
        if (leadIn) stances[move.next.value()].landing = added;
        moves.add(std::move(move));
    }
    for (std::optional<StanceIndex>& rest : graph.rests) rest = rest ? newStance[*rest] : std::nullopt;
    graph.stances = std::move(stances);
    graph.moves = std::move(moves);
}

void classifyMoves(Graph& graph) {
    for (Move& move : graph.moves) {
        const auto& [launch, plan, outcome] = move.witness();
        move.kind = kindOf(move.witness(), graph.siteOf(move.from));
        move.formality = move.from == Graph::kStart ? outcome.ticks == 1 : !move.to && plan == Plan{};
    }
}

void listEdges(Graph& graph) {
    // Moves from rest were found first, and moves that the player can get to before the others.
    std::map<std::pair<SurfaceIndex, SurfaceIndex>, MoveIndex> firsts;
    for (const MoveIndex index : graph.moves.indices()) {
        const Move& move = graph.moves[index];
        const auto& from = graph.stances[move.from].surface;
        if (from && move.to && from != move.to) firsts.try_emplace({*from, *move.to}, index);
    }
    for (const auto& [ends, move] : firsts) {
        graph.edges.add({ends.first, ends.second, graph.moves[move].kind, graph.isChained(move), move});
    }
}

void listStandings(Graph& graph) {
    graph.standings = Table<Surface, Standing>(graph.surfaces.size());
    Table<Surface, char> leadsToGoal(graph.surfaces.size());
    for (const Stance& stance : graph.stances) {
        if (!stance.reachable) continue;
        if (stance.surface && stance.reachesGoal) leadsToGoal[*stance.surface] = 1;
        if (stance.surface && graph.surfaces[*stance.surface].withinGoal) continue;  // Play has ended.
        for (const MoveIndex move : stance.moves) {
            if (const auto& to = graph.moves[move].to) graph.standings[*to].reachable = true;
        }
    }
    for (const SurfaceIndex surface : graph.surfaces.indices()) {
        graph.standings[surface].trap = graph.standings[surface].reachable && leadsToGoal[surface] == 0;
    }
}

}  // namespace

EdgeKind kindOf(const Attempt& attempt, const Site& site) {
    const auto& [launch, plan, outcome] = attempt;
    if (plan.jumps()) return plan.jumpsTwice() ? EdgeKind::DoubleJump : EdgeKind::Jump;
    double groundY = launch.y;
    if (site.home)
        groundY = site.pads[*site.home].y + site.pads[*site.home].track.offset(launch.clock + outcome.ticks).y;
    return std::abs(outcome.y - groundY) < kLevelGround ? EdgeKind::Walk : EdgeKind::Drop;
}

int Graph::trapCount() const {
    return static_cast<int>(
        std::count_if(standings.begin(), standings.end(), [](const Standing& s) { return s.trap; }));
}

int Graph::unreachableCount() const {
    int count = 0;
    for (const SurfaceIndex surface : surfaces.indices())
        count += !standings[surface].reachable && !surfaces[surface].withinGoal ? 1 : 0;
    return count;
}

const Site& Graph::siteOf(StanceIndex stance) const {
    const auto& surface = stances[stance].surface;
    return surface ? sites[*surface] : startSite;
}

std::optional<EdgeIndex> Graph::edgeBetween(SurfaceIndex from, SurfaceIndex to) const {
    const auto found = std::partition_point(
        edges.begin(), edges.end(), [&](const Edge& e) { return std::pair(e.from, e.to) < std::pair(from, to); });
    if (found == edges.end() || found->from != from || found->to != to) return std::nullopt;
    return EdgeIndex(static_cast<std::size_t>(found - edges.begin()));
}

Witness Graph::witnessOf(MoveIndex index) const {
    const Move& move = moves[index];
    const auto& landing = stances[move.from].landing;
    if (!landing) return foothold::witnessOf(move.witness(), siteOf(move.from).scene, nullptr);
    const Witness lead = witnessOf(*landing);
    return foothold::witnessOf(move.witness(), siteOf(move.from).scene, &lead);
}

Rect Graph::regionOf(MoveIndex move) const {
    const StanceIndex from = moves[move].from;
    const auto& landing = stances[from].landing;
    return landing ? siteOf(from).region.united(regionOf(*landing)) : siteOf(from).region;
}

std::vector<Vec2> Graph::arcOf(MoveIndex index) const {
    const Move& move = moves[index];
    const Site& site = siteOf(move.from);
    const Witness witness = witnessOf(index);
    const Scene wider = witness.leadTicks == 0 ? Scene{} : sceneOf(*terrain, regionOf(index), site.scene.origin);
    Sweep sweep(*terrain, witness.leadTicks == 0 ? site.scene : wider);
    std::vector<Vec2> path;
    replay(sweep, witness, targetOf(index), &path);
    const auto liftOff = std::ptrdiff_t{witness.leadTicks} + move.witness().plan.liftAt;
    path.erase(path.begin(), path.begin() + std::min(liftOff, std::ssize(path) - 2));
    return path;
}

std::optional<MoveIndex> Graph::finishFrom(SurfaceIndex surface) const {
    for (const MoveIndex index : moves.indices()) {
        if (!moves[index].to && stances[moves[index].from].surface == surface) return index;
    }
    return std::nullopt;
}

void markReach(Graph& graph) {
    Table<Stance, std::vector<StanceIndex>> comesFrom(graph.stances.size());
    std::vector<StanceIndex> open;
    const auto mark = [&](StanceIndex index, bool Stance::*flag) {
        if (!std::exchange(graph.stances[index].*flag, true)) open.push_back(index);
    };
    for (Stance& stance : graph.stances) stance.reachable = stance.reachesGoal = false;
    for (const Move& move : graph.moves) {
        if (move.next) comesFrom[*move.next].push_back(move.from);
        if (!move.to) mark(move.from, &Stance::reachesGoal);
    }
    while (!open.empty()) {
        const StanceIndex stance = open.back();
        open.pop_back();
        for (const StanceIndex from : comesFrom[stance]) mark(from, &Stance::reachesGoal);
    }
    for (mark(Graph::kStart, &Stance::reachable); !open.empty();) {
        const StanceIndex stance = open.back();
        open.pop_back();
        for (const MoveIndex move : graph.stances[stance].moves) {
            if (const auto& next = graph.moves[move].next) mark(*next, &Stance::reachable);
        }
    }
}

void summarise(Graph& graph) {
    markReach(graph);
    dropDeadEnds(graph);
    if (graph.proved) classifyMoves(graph);
    listEdges(graph);
    listStandings(graph);
}

}  // namespace foothold
