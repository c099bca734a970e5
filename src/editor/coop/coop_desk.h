#pragma once

#include <QObject>

#include "editor/coop/coop_overlay.h"
#include "editor/document/document.h"
#include "editor/document/errand.h"

namespace foothold::editor {

/// Keeps the verdict on a co-op level in step with the document, in the background.
class CoopDesk : public QObject {
    Q_OBJECT

public:
    explicit CoopDesk(const Document& document);

    const CoopOverlay& overlay() const { return overlay_; }
    /// Null before the first verdict, and for a level that is not a co-op one.
    const CoopInsight* insight() const { return overlay_.insight().get(); }
    bool upToDate() const { return insight() != nullptr && !errand_.running(); }
    void setView(CoopView view);

signals:
    void changed();
    void failed(const QString& cause);

private:
    void judge();

    const Document* document_;
    CoopOverlay overlay_;
    Errand errand_;
};

}  // namespace foothold::editor
