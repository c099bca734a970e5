// The tool that explains a missing jump.
#pragma once

#include <QObject>

#include "editor/canvas/tool.h"
#include "editor/common/background_task.h"
#include "level/settings.h"
#include "reach/explain/why_not.h"

namespace foothold::editor {

class Analyzer;
class Document;
class OverlayState;

/// Takes two surfaces, and shows why there is no edge from the first to the second.
class WhyTool final : public QObject, public Tool {
    Q_OBJECT

public:
    /// All four must outlive its use.
    WhyTool(const Document& document, Analyzer& analyzer, const OverlayState& overlay, const Settings& settings);

    Qt::CursorShape hover(const Pointer& /*pointer*/) override { return Qt::WhatsThisCursor; }
    void press(const Pointer& pointer) override;
    void drag(const Pointer& /*pointer*/) override {}
    void cancel() override {}
    void activate() override { forget(); }
    bool key(const QKeyEvent& event, const Pointer& pointer) override;
    void paint(QPainter& painter, const Sheet& sheet) const override;

signals:
    void changed();
    /// Something for the status bar.
    void announced(const QString& news);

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

    const Document* document_;
    Analyzer* analyzer_;
    const OverlayState* overlay_;
    const Settings* settings_;
    std::vector<SurfaceId> picked_;
    std::optional<Answer> answer_;
    BackgroundTask task_;
};

}  // namespace foothold::editor
