// Parses XML, with the line of each node for error messages.
#pragma once

#include <memory>
#include <pugixml.hpp>

#include "formats/text/input_error.h"
#include "formats/text/text_file.h"

namespace foothold {

/// `options` are pugixml's. Throws `InputError`.
std::unique_ptr<pugi::xml_document> parseXml(const Source& source, unsigned options);

/// The line that a node of that source's document is on.
Place placeOf(const Source& source, pugi::xml_node node);

}  // namespace foothold
