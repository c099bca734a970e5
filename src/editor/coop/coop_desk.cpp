#include "editor/coop/coop_desk.h"

namespace foothold::editor {

CoopDesk::CoopDesk(const Document& document) : document_(&document) {
    connect(&document, &Document::replaced, this, [this] {
        errand_.cancel();
        overlay_.setInsight(nullptr);
        emit changed();
    });
    // One that runs is left to finish, so that a steady drag still shows verdicts.
    connect(&document, &Document::changed, this, [this] {
        if (!errand_.running()) judge();
    });
}

void CoopDesk::setView(CoopView view) {
    overlay_.setView(view);
    emit changed();
}

void CoopDesk::judge() {
    if (!document_->level().isCoop()) return;
    errand_.start([level = document_->level()](const std::stop_token& stop) { return coopInsightOf(level, stop); },
                  [this, revision = document_->page().revision](const std::shared_ptr<const CoopInsight>& insight) {
                      overlay_.setInsight(insight);
                      if (revision != document_->page().revision) judge();
                      emit changed();
                  },
                  [this](const QString& cause) { emit failed(cause); });
}

}  // namespace foothold::editor
