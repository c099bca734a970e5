// The tabs of the open levels.
#pragma once

#include <QTabBar>

#include "editor/document/files.h"

namespace foothold::editor {

/// A tab for each of the document's pages.
class TabStrip : public QTabBar {
    Q_OBJECT

public:
    TabStrip(Document& document, Files& files);

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void refresh();

    Document* document_;
    bool refreshing_ = false;
};

}  // namespace foothold::editor
