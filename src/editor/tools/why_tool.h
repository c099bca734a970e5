#pragma once

#include <QObject>

#include "editor/document/errand.h"
#include "editor/tools/tool.h"
#include "reach/explain/why_not.h"

namespace foothold::editor {

class Workspace;

/// Takes two surfaces, and shows why there is no edge from the first to the second.
class WhyTool final : public QObject, public Tool {
    Q_OBJECT

public:
    explicit WhyTool(Workspace& workspace);

    Qt::CursorShape hover(const Pointer& /*pointer*/) override { return Qt::WhatsThisCursor; }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& /*pointer*/) override {}
    void cancel() override {}
    bool key(const QKeyEvent& event, const Pointer& pointer) override;
    void paint(QPainter& painter, const Sheet& sheet) const override;

private:
    struct Answer {
        std::shared_ptr<const Graph> graph;
        SurfaceIndex from;
        SurfaceIndex to;
        WhyNot why;
        QString text;
    };

    void pick(Vec2 point);
    void ask();
    void forget();
    QString prompt() const;

    Workspace* workspace_;
    std::vector<SurfaceId> picked_;
    std::optional<Answer> answer_;
    Errand errand_;
};

}  // namespace foothold::editor
