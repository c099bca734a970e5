#include "editor/panels/coop_panel.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QTreeWidget>

#include "editor/canvas/canvas.h"
#include "editor/common/text.h"
#include "editor/document/files.h"
#include "editor/workspace/coop_mode.h"
#include "report/coop_report.h"

namespace foothold::editor {
namespace {

void listGems(QTreeWidget& list, const coop::Verdict& verdict) {
    for (const auto& [gem, by] : verdict.order) {
        list.addTopLevelItem(
            new QTreeWidgetItem({QString::number(list.topLevelItemCount() + 1), qt(verdict.gems[gem].id.text),
                                 capitalised(whoText(verdict.gems[gem].collector)),
                                 by == coop::Collector::Together ? tr("The circle, with the rectangle's help")
                                                                 : tr("The %1").arg(qt(nameOf(by)))}));
    }
    for (std::size_t i = 0; i < verdict.gems.size(); ++i) {
        if (std::ranges::count(verdict.order, i, &coop::Pick::gem) > 0) continue;
        auto* item = new QTreeWidgetItem(
            {"–", qt(verdict.gems[i].id.text), capitalised(whoText(verdict.gems[i].collector)), tr("Left behind")});
        item->setForeground(3, theme().alarm);
        list.addTopLevelItem(item);
    }
}

}  // namespace

QWidget* makeCoopPanel(CoopMode& mode, Document& document, Files& files) {
    auto* list = new QTreeWidget;
    list->setObjectName("gems");
    list->setRootIsDecorated(false);
    list->setHeaderLabels({tr("Order"), tr("Gem"), tr("Who can get it"), tr("In this run")});
    list->setColumnWidth(0, 56);
    list->setColumnWidth(2, 170);
    auto* view = new QComboBox;
    view->setObjectName("coopView");
    view->setFocusPolicy(Qt::TabFocus);
    for (const Named& name : kCoopViewNames) view->addItem(tr(name.label));
    auto* level = new QComboBox;
    level->setObjectName("levelOfSet");
    level->setFocusPolicy(Qt::TabFocus);
    level->setToolTip(tr("Open another level of this file"));

    auto* panel = new QWidget;
    auto* choices = new QFormLayout;
    choices->addRow(tr("Show"), view);
    choices->addRow(tr("Level"), level);
    auto* layout = new QHBoxLayout(panel);
    layout->setContentsMargins(6, 4, 0, 0);
    layout->addLayout(choices);
    layout->addWidget(list, 1);

    QObject::connect(view, &QComboBox::activated, &mode,
                     [&mode](int index) { mode.setView(static_cast<CoopView>(index)); });
    QObject::connect(level, &QComboBox::activated, &files,
                     [&](int index) { files.open(QString(document.path()), std::to_string(index + 1)); });
    QObject::connect(list, &QTreeWidget::itemClicked, &document, [&document](const QTreeWidgetItem* item) {
        document.select({ObjectRef{ObjectRef::Kind::Entity, {item->text(1).toStdString()}}});
    });
    QObject::connect(&mode, &CoopMode::resultsChanged, list, [list, view, &mode] {
        view->setCurrentIndex(static_cast<int>(mode.view()));
        list->clear();
        if (mode.analysis() != nullptr) listGems(*list, mode.analysis()->verdict);
    });
    QObject::connect(&document, &Document::pagesChanged, level, [level, &document] {
        const std::optional<Link>& link = document.page().link;
        const std::size_t count = link ? link->levels : 1;
        level->clear();
        for (std::size_t i = 1; i <= count; ++i) level->addItem(tr("%1 of %2").arg(i).arg(count));
        level->setCurrentIndex(count > 1 ? static_cast<int>(link->number) : 0);
        level->setEnabled(count > 1);
    });
    return panel;
}

}  // namespace foothold::editor
