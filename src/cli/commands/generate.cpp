#include "cli/invocation.h"
#include "cli/options.h"
#include "formats/gltf/gltf_writer.h"
#include "formats/native/level_json.h"
#include "formats/native/profile_json.h"
#include "import/level_files.h"
#include "report/generation_report.h"

namespace foothold::cli {
namespace {

void warnOfReplaced(const std::string& file, const Level& before, const Level& after) {
    const auto gone = [](const auto& old, const auto& now) {
        return static_cast<std::size_t>(
            std::ranges::count_if(old, [&](const auto& object) { return std::ranges::count(now, object) == 0; }));
    };
    if (const std::size_t count = gone(before.platforms, after.platforms) + gone(before.entities, after.entities);
        count > 0)
        logWarning(located(file, {}, "the fill replaces " + counted(count, "object") + "; lock any that should stay"));
}

GenerationRequest commissionOf(const Invocation& invocation) {
    const Generation& asked = invocation.generation;
    const LevelSource source(invocation);
    GenerationRequest request;
    Recipe& recipe = request.recipe;
    recipe.settings = settingsOf(invocation);
    if (invocation.character) request.base.character = loadCharacter(*invocation.character);
    if (asked.like) {
        const Level model = source.readOne(*asked.like);
        if (!model.origin.recipe)
            throw InputError(*asked.like, {}, "this level was not generated, so it has no recipe");
        recipe = *model.origin.recipe;
        request.base.character = model.character;
    }
    if (asked.seeded) recipe.seed = static_cast<int>(invocation.settings.seed % (kLargestSeed + 1));
    if (!asked.points.empty()) {
        recipe.curve = RiskCurve::Drawn;
        recipe.points = asked.points;
    }
    for (const auto& [parameter, value] : asked.flags) parameter->set(recipe, value);
    for (const auto& [parameter, value] : asked.flags) {
        if (!parameter->applies(recipe))
            throw InputError(flagFor(parameter->text), {},
                             "this has no effect on the generator " + std::string(nameOf(recipe.generator)));
    }
    if (!asked.between.empty()) request.between = {{asked.between.front()}, {asked.between.back()}};
    if (asked.into) {
        request.base = source.readOne(*asked.into);
        if (!request.buildsOnBase())
            throw InputError(*asked.into, {},
                             "--into takes a co-op level for coop, or another with --between for target");
    }

    return request;
}

}  // namespace

Exit generate(const Invocation& invocation) {
    const Generation& asked = invocation.generation;
    const std::optional<std::string>& output = invocation.output;
    if (std::error_code ignored; output && !namesGltf(*output) && checkWritable(*output).writeAll != nullptr &&
                                 std::filesystem::is_regular_file(*output, ignored) &&
                                 std::filesystem::file_size(*output, ignored) > 0 &&
                                 readLevels(*output).levels.size() > 1)
        throw InputError(*output, {}, "this file holds several levels, which would be lost; name another");
    if (output && asked.into) checkNotSource(*output, *asked.into);
    if (asked.gltf && !namesGltf(*asked.gltf))
        throw InputError(*asked.gltf, {}, "--gltf takes a name that ends in .gltf or .glb");
    const GenerationRequest request = commissionOf(invocation);
    const Generated generated = foothold::generate(request);
    if (request.between) warnOfReplaced(*asked.into, request.base, generated.level);
    if (asked.gltf) writeGltf(*asked.gltf, generated.level);
    if (output) (namesGltf(*output) ? writeGltf : writeLevel)(*output, generated.level);
    print(output ? generationReport(*output, request.recipe, generated, printedFormatOf(invocation, ReportFormat::Json))
                 : levelJson(generated.level, 0) + "\n");
    if (generated.shortfall.empty()) return Exit::Success;
    logError(generated.shortfall);
    return Exit::LevelFails;
}

Exit range(const Invocation& invocation) {
    const Generation& asked = invocation.generation;
    const GenerationRequest request = commissionOf(invocation);
    const std::vector<RangeRow> rows = expressiveRange(request, asked.count);
    if (invocation.plot)
        writeOutput(invocation, "--plot", *invocation.plot, scatterSvg(rangePlot(rows, asked.x, asked.y)));
    deliver(invocation, rangeReport(request.recipe, rows, formatOf(invocation, ReportFormat::Csv)));
    return Exit::Success;
}

}  // namespace foothold::cli
