#include "report/tiled_heatmap.h"

#include <algorithm>

#include "formats/text/csv.h"
#include "formats/text/input_error.h"
#include "formats/tiled/map_writer.h"
#include "report/words.h"

namespace foothold {
namespace {

MapLayer heatmapOf(const Analysis& analysis) {
    constexpr std::array<std::tuple<double, std::string_view, std::string_view>, 5> kSteps{
        {{0.945, "95% and more", "#1f6fb5"},
         {0.845, "85 to 94%", "#56b4e9"},
         {0.645, "65 to 84%", "#f0b01a"},
         {0.345, "35 to 64%", "#e05a00"},
         {0, "under 35%", "#8a0f2e"}}};
    const Graph& graph = *analysis.graph;
    const auto groupOf = [&](std::string name, const std::vector<MoveIndex>& moves, bool visible) {
        MapLayer group{.name = std::move(name), .visible = visible};
        for (const auto& [least, label, colour] : kSteps) group.layers.push_back({std::string(label), colour});
        for (const MoveIndex move : moves) {
            const Rating rating = analysis.ratings[move];
            if (graph.moves[move].automatic || (rating.arc.empty() && !graph.proved)) continue;
            const std::vector<Vec2> arc = arcOf(graph, move, rating);
            const auto step =
                std::ranges::count_if(kSteps, [&](const auto& s) { return rating.probability.value < std::get<0>(s); });
            MapObject edge{visible ? percent(rating.probability.value) : "",
                           "",
                           Rect::at(arc.front()),
                           {{"from", "string", originName(graph, move)},
                            {"to", "string", targetName(graph, move)},
                            {"probability", "float", decimal(rating.probability.value)}}};
            for (std::size_t i = 0; i + 1 < arc.size(); i += 3) edge.line.push_back(arc[i] - arc.front());
            edge.line.push_back(arc.back() - arc.front());
            group.layers.at(static_cast<std::size_t>(step)).objects.push_back(std::move(edge));
        }
        return group;
    };
    std::vector<MoveIndex> edges;
    for (const Edge& edge : graph.edges) edges.push_back(edge.move);
    const Route route = graph.completable() ? analysis.route : furthestRoute(graph, &analysis.ratings);
    return {.name = "Foothold heatmap",
            .layers = {groupOf("All edges", edges, false), groupOf("Route", route, true)},
            .properties = {ownProperty("role", "string", "ignore")}};
}

}  // namespace

void writeWithHeatmap(const std::filesystem::path& path, const Level& level, const Analysis& analysis) {
    const std::string extension = lowered(path.extension().string());
    if (extension != ".tmx" && extension != ".tmj")
        throw InputError(path.string(), {}, "only a .tmx or a .tmj file can hold a heatmap");
    writeAtomically(
        path, tiledMap(level, extension == ".tmx" ? TiledDialect::Xml : TiledDialect::Json, {heatmapOf(analysis)}));
}

}  // namespace foothold
