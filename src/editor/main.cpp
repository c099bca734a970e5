#include <CLI/CLI.hpp>
#include <QApplication>
#include <iostream>

#include "editor/main_window.h"
#include "formats/registry.h"
#include "formats/report/words.h"
#include "formats/version.h"

namespace foothold::editor {
namespace {

constexpr int kBadInput = 2;

bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

int run(int argc, char** argv) {
    CLI::App parser("Foothold's level editor.", "foothold-editor");
    parser.set_version_flag("--version", "foothold-editor " + std::string(version()));
    std::optional<std::string> file;
    parser.add_option("FILE", file, "The level to open; the tutorial if not given")->type_name("");
    try {
        parser.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return parser.exit(error) == 0 ? 0 : kBadInput;
    }
    if (file) readLevels(*file);  // A bad file fails here, with no window.
    if (!hasDisplay())
        throw std::runtime_error(
            "there is no display to open the window on; `foothold analyze FILE` works without one");

    int count = 1;
    const QApplication application(count, argv);
    QApplication::setApplicationName("Foothold");
    MainWindow window;
    window.show();
    if (file) {
        window.files().open(QString::fromLocal8Bit(file->c_str()));
    } else {
        window.files().openSample(embeddedSamples().front());
    }
    return QApplication::exec();
}

}  // namespace
}  // namespace foothold::editor

int main(int argc, char** argv) {
    try {
        return foothold::editor::run(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << "error: " << foothold::printable(error.what()) << '\n';
        return foothold::editor::kBadInput;
    }
}
