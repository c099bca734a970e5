// The list of a level's objects.
#pragma once

#include <QTreeView>

#include "editor/document/document.h"

namespace foothold::editor {

/// A list of all that is placed, which selects with the canvas, and hides and locks.
class Outline : public QTreeView {
    Q_OBJECT

public:
    explicit Outline(Document& document);

signals:
    /// The user has selected something there.
    void picked(const foothold::Rect& place);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    class Model;

    void showSelection();

    Document* document_;
    Model* model_;
    bool following_ = false;  ///< The list is being brought in step with the document.
    bool flagging_ = false;   ///< The button went down on an eye or a lock.
};

}  // namespace foothold::editor
