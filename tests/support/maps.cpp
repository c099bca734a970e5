#include "support/maps.h"

namespace foothold::test {
namespace {

const std::string kCells = "0,0,0,0,0,0,0,0,\n0,0,0,0,0,0,0,0,\n0,0,0,0,0,0,0,0,\n1,1,1,0,0,1,1,1";

}  // namespace

std::string tmx(const std::string& body, const std::string& tiles, const std::string& tilesetAttributes) {
    return R"(<?xml version="1.0" encoding="UTF-8"?>
<map version="1.8" orientation="orthogonal" renderorder="right-down" width="8" height="4" tilewidth="16" tileheight="16">
<tileset firstgid="1" name="set" tilewidth="16" tileheight="16" tilecount="4" columns="2" )" +
           tilesetAttributes + R"(>
<image source="set.png" width="32" height="32"/>)" +
           tiles + "</tileset>\n" + body + "\n</map>\n";
}

std::string tileLayer(const std::string& name, const std::string& cells) {
    return R"(<layer name=")" + name + R"(" width="8" height="4"><data encoding="csv">)" + cells + "</data></layer>";
}

std::string sampleTmx() {
    return tmx(tileLayer("Ground", kCells) + R"(
<objectgroup name="Café"><object id="1" type="player" x="8" y="48"><point/></object>
<object id="2" name="Exit" x="112" y="16" width="16" height="32"/></objectgroup>)");
}

std::string sampleTmj() {
    return R"({"type": "map", "orientation": "orthogonal", "width": 8, "height": 4, "tilewidth": 16, "tileheight": 16,
"tilesets": [{"firstgid": 1, "name": "set", "tilewidth": 16, "tileheight": 16}],
"layers": [{"type": "tilelayer", "name": "Ground", "opacity": 1, "width": 8, "height": 4, "data": [)" +
           kCells + R"(]},
{"type": "objectgroup", "name": "Café", "objects": [{"id": 1, "class": "player", "x": 8, "y": 48, "point": true},
{"id": 2, "name": "Exit", "type": "", "x": 112, "y": 16, "width": 16, "height": 32}]}]}
)";
}

std::string sampleLdtk() {
    return R"({"defaultGridSize": 16,
"defs": {"layers": [{"uid": 1, "intGridValues": [{"value": 1, "identifier": "café"}, {"value": 2, "identifier": "ladder"}]}]},
"levels": [{"identifier": "level", "pxWid": 128, "pxHei": 64, "layerInstances": [
{"__identifier": "Things", "__type": "Entities", "__gridSize": 16, "__pxTotalOffsetX": 0, "entityInstances": [
{"__identifier": "Player", "px": [8, 48], "__pivot": [0.5, 1], "width": 12, "height": 14},
{"__identifier": "Exit", "px": [112, 16], "__pivot": [0, 0], "width": 16, "height": 32}]},
{"__identifier": "Collisions", "__type": "IntGrid", "layerDefUid": 1, "__gridSize": 16, "__cWid": 8, "__cHei": 4, "intGridCsv": [)" +
           kCells + "]}]}]}\n";
}

std::string sampleLegend() {
    return R"({"tiles": {"#": ["solid", "café"], ".": ["passable", "empty"], "T": ["solidtop", "passable", "platform"],
"^": ["solid", "damaging", "hazard"], "H": ["passable", "climbable"], "$": ["collectable", "passable"], "e": ["enemy", "hazard", "moving"]}}
)";
}

}  // namespace foothold::test
