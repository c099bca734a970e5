#include "editor/canvas/theme.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>
#include <QToolTip>
#include <QWidget>

namespace foothold::editor {
namespace {

constexpr Theme kLight{false,
                       {0xF3, 0xF6, 0xF9},
                       colours::kWhite,
                       colours::kBlack,
                       {0x66, 0x72, 0x80},
                       {0x6A, 0x3F, 0xD8},
                       {0xC2, 0x2E, 0x3A},
                       {0xC5, 0xCD, 0xD6},
                       {0xE6, 0xEB, 0xF0},
                       {0xD8, 0xDF, 0xE7},
                       {0xF1, 0xE2, 0xE4}};
constexpr Theme kDark{true,
                      {0x1B, 0x20, 0x28},
                      {0x23, 0x28, 0x31},
                      {0xE3, 0xE8, 0xEE},
                      {0x98, 0xA3, 0xB1},
                      {0x9A, 0x7B, 0xF5},
                      {0xFF, 0x8A, 0x8F},
                      {0x48, 0x51, 0x5E},
                      {0x23, 0x29, 0x33},
                      {0x30, 0x38, 0x44},
                      {0x2E, 0x20, 0x26}};

const Theme* current = &kLight;

QPalette paletteOf(const Theme& t) {
    const QColor window = t.dark ? QColor(0x2D, 0x33, 0x3D) : QColor(0xEE, 0xF0, 0xF3);
    QPalette palette(t.dark ? window.lighter(120) : window, window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, t.ink);
        palette.setColor(QPalette::Disabled, role, t.dark ? t.muted.darker(135) : t.muted.lighter(145));
    }
    palette.setColor(QPalette::Base, t.paper);
    palette.setColor(QPalette::ToolTipBase, t.paper);
    palette.setColor(QPalette::AlternateBase, t.sky);
    palette.setColor(QPalette::PlaceholderText, t.muted);
    palette.setColor(QPalette::Highlight, kLight.accent);
    palette.setColor(QPalette::HighlightedText, colours::kWhite);
    palette.setColor(QPalette::Link, t.accent);
    palette.setColor(QPalette::BrightText, t.alarm);
    return palette;
}

}  // namespace

const Theme& theme() {
    return *current;
}

void useTheme(bool dark) {
    current = dark ? &kDark : &kLight;
    // The one style that follows a palette on every desktop.
    if (QApplication::style()->name() != "fusion") QApplication::setStyle("fusion");
    QApplication::setPalette(paletteOf(theme()));
    // The style outlines a check box in a shade of the window's colour, which is lost on a dark one.
    QPalette boxes = paletteOf(theme());
    if (dark) boxes.setColor(QPalette::Window, theme().muted);
    QApplication::setPalette(boxes, "QCheckBox");
    QToolTip::setPalette(QApplication::palette());
    for (QWidget* widget : QApplication::allWidgets()) widget->update();
}

}  // namespace foothold::editor
