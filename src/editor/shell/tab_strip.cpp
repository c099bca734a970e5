#include "editor/shell/tab_strip.h"

#include <QMouseEvent>

#include "editor/common/text.h"

namespace foothold::editor {

TabStrip::TabStrip(Document& document, Files& files) : document_(&document) {
    setDocumentMode(true);
    setDrawBase(false);
    setExpanding(false);
    setMovable(true);
    setTabsClosable(true);
    setFocusPolicy(Qt::NoFocus);
    refresh();
    connect(&document, &Document::pagesChanged, this, &TabStrip::refresh);
    connect(&document, &Document::changed, this, &TabStrip::refresh);
    connect(&document.histories(), &QUndoGroup::cleanChanged, this, &TabStrip::refresh);
    connect(this, &QTabBar::tabMoved, this, [this](int from, int to) {
        document_->movePage(static_cast<std::size_t>(from), static_cast<std::size_t>(to));
    });
    connect(this, &QTabBar::currentChanged, this, [this](int tab) {
        if (!refreshing_) document_->showPage(static_cast<std::size_t>(tab));
    });
    connect(this, &QTabBar::tabCloseRequested, this, [this, &files](int tab) {
        const std::size_t shown = document_->pageNumber();
        const auto number = static_cast<std::size_t>(tab);
        document_->showPage(number);
        if (files.close() && number != shown) document_->showPage(shown - (number < shown ? 1 : 0));
    });
}

void TabStrip::refresh() {
    refreshing_ = true;
    const auto& pages = document_->pages();
    while (count() > std::ssize(pages)) removeTab(count() - 1);
    while (count() < std::ssize(pages)) addTab({});
    for (int tab = 0; tab < count(); ++tab) {
        const Page& page = *pages[static_cast<std::size_t>(tab)];
        const QString text = withoutMnemonic(fontMetrics().elidedText(page.title(), Qt::ElideMiddle, 220)) +
                             (page.modified() ? "*" : "");
        if (tabText(tab) != text) setTabText(tab, text);
        setTabToolTip(tab, page.path.isEmpty() ? "" : plainTip(page.path));
    }
    setCurrentIndex(static_cast<int>(document_->pageNumber()));
    refreshing_ = false;
}

void TabStrip::mouseReleaseEvent(QMouseEvent* event) {
    const int tab = tabAt(event->position().toPoint());
    if (event->button() == Qt::MiddleButton && tab >= 0) return emit tabCloseRequested(tab);
    QTabBar::mouseReleaseEvent(event);
}

}  // namespace foothold::editor
