// Generates the JSON Schema and the parameter reference.
#pragma once

#include <string>

namespace foothold {

/// The JSON Schema of `.foothold` files, as published in `resources/schemas/`.
std::string levelSchema();

/// Every parameter with its unit, range, default and meaning, as the Markdown of `docs/parameters.md`.
std::string parameterReference();

}  // namespace foothold
