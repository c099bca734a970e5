// Lays out the panels round the canvas.
#pragma once

#include <QMainWindow>

namespace foothold::editor {

class Files;
class Workspace;

/// The panels round the canvas, and the memory of how they lie.
class Docks : public QObject {
    Q_OBJECT

public:
    Docks(QMainWindow& window, Workspace& workspace, Files& files);

    void addCommands(QMenu& menu);
    /// That leaves the room to the game.
    void hideDuringPlay(QWidget& panel);

    void remember() const;
    /// Puts the window and its panels as they were last remembered.
    void recall();

private:
    QDockWidget* add(QWidget* panel, const char* name, const QString& title, Qt::DockWidgetArea area);
    void arrange();
    void setLocked(bool locked);

    QMainWindow* window_;
    Workspace* workspace_;
    QList<QDockWidget*> docks_;
};

}  // namespace foothold::editor
