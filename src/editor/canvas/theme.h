// The light and the dark colours.
#pragma once

#include <QColor>

namespace foothold::editor {

/// The colours that are the same in both themes.
namespace colours {
inline constexpr QColor kWhite{0xFF, 0xFF, 0xFF};
inline constexpr QColor kBlack{0x22, 0x2B, 0x36};
inline constexpr QColor kGrey{0x72, 0x7E, 0x8C};
inline constexpr QColor kDanger{0xD0, 0x34, 0x40};
inline constexpr QColor kGoal{0x00, 0x96, 0x6B};
inline constexpr QColor kGold{0xEB, 0xBB, 0x3C};
inline constexpr QColor kFire{0xEE, 0x70, 0x1C};
inline constexpr QColor kCircle{0xF0, 0xB4, 0x1E};
inline constexpr QColor kRectangle{0x2E, 0xA8, 0x5C};
inline constexpr QColor kGem{0x9B, 0x3F, 0xD0};
}  // namespace colours

struct Theme {
    bool dark;
    QColor sky;
    QColor paper;  ///< Of panels and cards.
    QColor ink;
    QColor muted;
    QColor accent;
    QColor alarm;  ///< Of text that warns.
    QColor border;
    QColor fineGrid;
    QColor coarseGrid;
    QColor abyss;  ///< Below the death height.
};

const Theme& theme();

/// Restyles the whole application.
void useTheme(bool dark);

}  // namespace foothold::editor
