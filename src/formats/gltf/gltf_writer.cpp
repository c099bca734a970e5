#include "formats/gltf/gltf_writer.h"

#include <tiny_gltf.h>
#include <bit>
#include <map>
#include <sstream>

#include "formats/gltf/course_mesh.h"
#include "formats/level_kind.h"
#include "formats/text/input_error.h"
#include "formats/text/json_output.h"
#include "formats/text/text_file.h"
#include "formats/version.h"

namespace foothold {
namespace {

struct Finish {
    const char* name;
    std::array<double, 4> colour;
};

/// In the order of `BodyKind`.
constexpr std::array<Finish, 9> kFinishes{{{"track", {0.5, 0.46, 0.37, 1}},
                                           {"block", {0.6, 0.4, 0.31, 1}},
                                           {"mover", {0.27, 0.24, 0.48, 1}},
                                           {"spikes", {0.63, 0.03, 0.05, 1}},
                                           {"item", {0.83, 0.5, 0.05, 1}},
                                           {"enemy", {0.39, 0.09, 0.16, 1}},
                                           {"start", {0.14, 0.05, 0.69, 1}},
                                           {"goal", {0, 0.3, 0.15, 1}},
                                           {"death plane", {0.63, 0.03, 0.05, 0.2}}}};

template <class Item>
int append(std::vector<Item>& list, Item item) {
    list.push_back(std::move(item));
    return static_cast<int>(list.size()) - 1;
}

class ModelBuilder {
public:
    explicit ModelBuilder(const std::string& name) {
        model_.asset.generator = "Foothold " + std::string(version());
        model_.buffers.emplace_back();
        model_.scenes.emplace_back().name = validUtf8(name);
        model_.defaultScene = 0;
    }

    tinygltf::Model& model() { return model_; }

    void add(const Body3d& body) {
        std::vector<double> corners;
        std::vector<double> normals;
        for (const Triangle& triangle : body.triangles) {
            const Vec3 normal = normalOf(triangle);
            for (const Vec3 corner : triangle) {
                corners.insert(corners.end(), {corner.x, corner.y, corner.z});
                normals.insert(normals.end(), {normal.x, normal.y, normal.z});
            }
        }
        tinygltf::Mesh mesh;
        tinygltf::Primitive& primitive = mesh.primitives.emplace_back();
        primitive.mode = TINYGLTF_MODE_TRIANGLES;
        primitive.material = materialFor(body.kind);
        primitive.attributes = {{"POSITION", addAccessor(corners, 3, TINYGLTF_TARGET_ARRAY_BUFFER)},
                                {"NORMAL", addAccessor(normals, 3, TINYGLTF_TARGET_ARRAY_BUFFER)}};
        tinygltf::Node node;
        node.name = validUtf8(body.name);
        node.mesh = append(model_.meshes, std::move(mesh));
        model_.scenes.front().nodes.push_back(append(model_.nodes, std::move(node)));
        if (!body.trip.empty()) animate(body);
    }

private:
    int materialFor(BodyKind kind) {
        if (materials_.contains(kind)) return materials_.at(kind);
        const auto& [name, colour] = kFinishes.at(static_cast<std::size_t>(kind));
        tinygltf::Material material;
        material.name = name;
        material.pbrMetallicRoughness.baseColorFactor.assign(colour.begin(), colour.end());
        material.pbrMetallicRoughness.metallicFactor = 0;
        if (colour.back() < 1) material.alphaMode = "BLEND";
        return materials_[kind] = append(model_.materials, std::move(material));
    }

    int addAccessor(const std::vector<double>& values, std::size_t width, int target) {
        std::vector<unsigned char>& bytes = model_.buffers.front().data;
        tinygltf::BufferView view;
        view.buffer = 0;
        view.byteOffset = bytes.size();
        view.byteLength = values.size() * sizeof(float);
        view.target = target;
        tinygltf::Accessor accessor;
        accessor.bufferView = append(model_.bufferViews, std::move(view));
        accessor.componentType = TINYGLTF_COMPONENT_TYPE_FLOAT;
        accessor.type = width == 1 ? TINYGLTF_TYPE_SCALAR : TINYGLTF_TYPE_VEC3;
        accessor.count = values.size() / width;
        accessor.minValues.assign(width, kCoordinate.max * 100);
        accessor.maxValues.assign(width, kCoordinate.min * 100);
        for (std::size_t i = 0; i < values.size(); ++i) {
            const auto value = static_cast<float>(values[i]);
            for (unsigned shift = 0; shift < 32; shift += 8)
                bytes.push_back(static_cast<unsigned char>(std::bit_cast<std::uint32_t>(value) >> shift));
            accessor.minValues[i % width] = std::min<double>(accessor.minValues[i % width], value);
            accessor.maxValues[i % width] = std::max<double>(accessor.maxValues[i % width], value);
        }
        return append(model_.accessors, std::move(accessor));
    }

    void animate(const Body3d& body) {
        std::vector<double> times;
        std::vector<double> shifts;
        for (const Vec3 shift : body.trip) {
            times.push_back(body.period * static_cast<double>(times.size()) /
                            static_cast<double>(body.trip.size() - 1));
            shifts.insert(shifts.end(), {shift.x, shift.y, shift.z});
        }
        tinygltf::Animation& animation = model_.animations.emplace_back();
        animation.name = validUtf8(body.name);
        tinygltf::AnimationSampler& sampler = animation.samplers.emplace_back();
        sampler.input = addAccessor(times, 1, 0);
        sampler.output = addAccessor(shifts, 3, 0);
        tinygltf::AnimationChannel& channel = animation.channels.emplace_back();
        channel.sampler = 0;
        channel.target_node = model_.scenes.front().nodes.back();
        channel.target_path = "translation";
    }

    tinygltf::Model model_;
    std::map<BodyKind, int> materials_;
};

}  // namespace

bool namesGltf(const std::filesystem::path& path) {
    const std::string extension = lowered(path.extension().string());
    return extension == ".gltf" || extension == ".glb";
}

void writeGltf(const std::filesystem::path& path, const Level& level) {
    requireSolo(level, path.string(), "a co-op level has no 3D course");
    ModelBuilder builder(level.name);
    for (const Body3d& body : courseOf(level)) builder.add(body);
    std::ostringstream bytes;
    if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&builder.model(), bytes, true,
                                                     lowered(path.extension().string()) == ".glb"))
        throw InputError(path.string(), {}, "the course could not be written as glTF");
    writeAtomically(path, bytes.str());
}

}  // namespace foothold
