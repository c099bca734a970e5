#include "generate/coop/tree_search.h"

#include <fmt/core.h>
#include <numbers>
#include <set>

#include "base/parallel.h"
#include "generate/coop/board.h"

namespace foothold {
namespace {

/// The jump graph judges at most this many layouts.
constexpr std::size_t kFinalists = 10;

/// A level of the tree for each platform, and a branch for each division that it can go in.
class Tree {
public:
    Tree(const Board& board, SeededRandom& random)
        : board_(&board), random_(&random), nodes_{{0, board.movesAfter({})}} {}

    /// Down by UCT to a node that has an untried move, and then that move.
    Arrangement select() {
        Arrangement placed;
        path_ = {0};
        for (bool grown = false; !grown && placed.size() < board_->pieces();) {
            Node& node = nodes_[path_.back()];
            grown = !node.untried.empty();
            if (!grown) {
                path_.push_back(std::ranges::max(node.children, {}, [&](std::size_t child) {
                    return upperConfidence(nodes_[child].total, nodes_[child].visits, node.visits);
                }));
                placed.push_back(nodes_[path_.back()].division);
                continue;
            }
            std::swap(node.untried[random_->below(node.untried.size())], node.untried.back());
            placed.push_back(node.untried.back());
            node.untried.pop_back();
            node.children.push_back(nodes_.size());
            path_.push_back(nodes_.size());
            nodes_.push_back({placed.back(),
                              placed.size() < board_->pieces() ? board_->movesAfter(placed) : std::vector<Division>{}});
        }
        return placed;
    }

    /// Along the last selection. As in Borges's, a point of score counts 1.
    void backPropagate(double reward) {
        for (const std::size_t node : path_) {
            ++nodes_[node].visits;
            nodes_[node].total += reward;
        }
    }

private:
    struct Node {
        Division division = 0;
        std::vector<Division> untried;
        std::vector<std::size_t> children{};
        int visits = 0;
        double total = 0;
    };

    const Board* board_;
    SeededRandom* random_;
    std::vector<Node> nodes_;
    std::vector<std::size_t> path_;
};

}  // namespace

double upperConfidence(double total, int visits, int parentVisits) {
    return total / visits + std::numbers::sqrt2 * std::sqrt(std::log(parentVisits) / visits);
}

Generated coopLevel(const GenerationRequest& request, const GenerationObserver& observer) {
    const Recipe& recipe = request.recipe;
    const Board board(request);
    SeededRandom random(recipe.seed, 1);
    Tree tree(board, random);
    std::set<std::pair<double, Arrangement>, std::greater<>> finalists;
    for (int playout = 0; playout < recipe.playouts; ++playout) {
        if (observer.stop.stop_requested()) throw Cancelled();
        Arrangement placed = recipe.placing == Placing::Tree ? tree.select() : Arrangement{};
        while (placed.size() < board.pieces()) {
            const std::vector<Division> moves = board.movesAfter(placed);
            placed.push_back(moves[random.below(moves.size())]);
        }
        const double reward = board.rewardOf(placed);
        if (recipe.placing == Placing::Tree) tree.backPropagate(reward);
        if (finalists.empty() || reward > finalists.begin()->first) {
            const Level level = board.levelOf(placed);
            const coop::Flood flood = coop::floodOf(level);
            SeededRandom apart(recipe.seed, 2);
            observer.bestSoFar(withGems(level, board.quota(), flood.areas, flood.open, apart));
        }
        finalists.emplace(reward, std::move(placed));
        if (finalists.size() > kFinalists) finalists.erase(std::prev(finalists.end()));
        observer.progress(0.8 * playout / recipe.playouts);
    }

    std::optional<Generated> best;
    for (const auto& [reward, placed] : finalists) {
        const Level bare = board.levelOf(placed);
        const Level level =
            withGems(bare, board.quota(), coop::judge(bare, observer.stop).areas, coop::floodOf(bare).open, random);
        const coop::Score score = coop::judge(level, observer.stop).score;
        if (!best || score.points() > best->score->points())
            best = {.level = level, .verdict = {score.playable, 0, 0, {}}, .score = score};
        if (score.points() >= board.bestScore()) return *best;
    }
    best->shortfall = fmt::format(
        "no level was found with a score of {}; the nearest is {}. Try other platforms, fewer locked gems or more "
        "playouts",
        board.bestScore(), wordsFor(*best->score));
    return *best;
}

}  // namespace foothold
