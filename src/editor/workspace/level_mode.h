// The interface to all that differs between kinds of level: analysis, tools, overlays and play.
#pragma once

#include <QIcon>
#include <QObject>

#include "editor/analysis/analysis_view.h"
#include "editor/canvas/tool.h"
#include "editor/document/document.h"

namespace foothold::editor {

class Canvas;
class PlacementGuide;
class PlayController;

/// What the modes work on. All of it outlives them.
struct ModeContext {
    Document& document;
    Canvas& canvas;
    PlayController& play;
    const Settings& settings;
    const PlatformKind& brush;  ///< What the brush paints.
};

/// The parts of the window that only some kinds of level have a use for.
enum class Feature {
    Character,       ///< One character, which can be edited, also during play.
    Ratings,         ///< Models, players and the overlays of their chances.
    OpenWorld,       ///< A death height and side walls.
    CoopParameters,  ///< The fields that `Parameter::coop` marks.
    SoloExports,     ///< Tiled maps, 3D courses and CSV tables.
    FriendsExport,
    FillBetween,
};

/// The verdict in one line.
struct Headline {
    QString text;
    bool good = false;
    QString figures;
};

/// A tool, and how the palette offers it.
struct ToolEntry {
    std::unique_ptr<Tool> tool;
    QIcon icon;
    QString name;
    Qt::Key key;
    QString help;
};

/// `Workspace` chooses the mode when a level is shown. Nothing else in the window asks what kind of level that is.
class LevelMode : public QObject {
    Q_OBJECT
public:
    virtual bool offers(Feature feature) const = 0;
    /// What the canvas first shows of the level.
    virtual Rect framingOf(const Level& level) const = 0;

    // Analysis.
    /// Drops all results, since another level is on show.
    virtual void reset() = 0;
    /// The level has changed to this. Returns at once.
    virtual void analyse(std::shared_ptr<const Level> level) = 0;
    virtual void onSettingsChanged() {}
    /// None until the first result.
    virtual std::optional<Headline> headline() const = 0;
    /// True if the results are complete, and of the level as it is now.
    virtual bool upToDate() const = 0;
    /// Calls `act` as soon as the jumps are rated, which may be at once. A mode without ratings says so instead.
    virtual void whenRated(std::function<void(const AnalysisView&)> act) = 0;
    /// Replays the analysis in Box2D, in the background, and then emits `validated`.
    virtual void validate() = 0;

    // Tools.
    /// The first is the one to begin with.
    const std::vector<ToolEntry>& tools() const { return tools_; }
    /// The left button is about to go to `tool`.
    virtual void onPress(const Tool& /*tool*/) {}
    virtual void onEscape() {}

    // Overlays.
    /// From the bottom up.
    virtual std::vector<const Layer*> layers() const = 0;
    /// Calls `act` as soon as `saveImage` would show the level as it is now.
    virtual void whenDrawable(std::function<void()> act) = 0;
    /// Draws the level with the overlay that is on show. `art` may be null. Throws `InputError`.
    virtual void saveImage(const std::filesystem::path& path, const std::shared_ptr<const Art>& art) const = 0;

    // Play.
    /// From the start, or from a place.
    virtual void play(std::optional<Vec2> from) = 0;

signals:
    /// The headline, or what the layers draw.
    void resultsChanged();
    /// The list of layers.
    void layersChanged();
    void failed(const QString& cause);
    void validated(bool agrees, const QString& report);
    /// Something for the status bar.
    void announced(const QString& news);

protected:
    explicit LevelMode(const ModeContext& context) : context_(context) {}

    const ModeContext& context() const { return context_; }
    void redraw() const;

    void addTool(ToolEntry entry) { tools_.push_back(std::move(entry)); }
    void addSelectTool(PlacementGuide& guide);
    /// The brush and the eraser.
    void addTileTools();
    /// Each platform that the tool draws begins as a copy of `model`.
    void addPlatformTool(PlacementGuide& guide, const Platform& model, const QString& name, Qt::Key key,
                         const QString& help);
    /// `what` ends the sentence "Click to add".
    void addEntityTool(const Entity& pattern, const QString& name, Qt::Key key, const QString& what);
    /// `what` ends the sentence "Drag to draw".
    static QString drawingHelp(const QString& what);

private:
    ModeContext context_;
    std::vector<ToolEntry> tools_;
};

}  // namespace foothold::editor
