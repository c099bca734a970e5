#include "formats/level_kind.h"

#include "formats/text/input_error.h"

namespace foothold {

void requireSolo(const Level& level, std::string_view file, std::string_view cause) {
    if (level.isCoop()) throw InputError(file, {}, cause);
}

void requireCoop(const Level& level, std::string_view file, std::string_view cause) {
    if (!level.isCoop()) throw InputError(file, {}, cause);
}

}  // namespace foothold
