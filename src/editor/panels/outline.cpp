#include "editor/panels/outline.h"

#include <QAbstractTableModel>
#include <QHeaderView>
#include <QMouseEvent>

#include "editor/canvas/icons.h"
#include "editor/common/text.h"
#include "editor/document/arrange.h"

namespace foothold::editor {
namespace {

enum OutlineColumn { Name, Eye, Lock, Columns };
}  // namespace

class Outline::Model final : public QAbstractTableModel {
public:
    Model(const Document& document, QObject* parent) : QAbstractTableModel(parent), document_(&document) {}

    const std::vector<Placed>& objects() const { return objects_; }
    const Placed& at(const QModelIndex& index) const { return objects_.at(static_cast<std::size_t>(index.row())); }

    /// True if the rows are of other objects now.
    bool refresh() {
        std::vector<Placed> now = objectsOf(document_->level());
        const bool same = std::ranges::equal(now, objects_, {}, &Placed::ref, &Placed::ref);
        if (!same) beginResetModel();
        objects_ = std::move(now);
        if (!same) endResetModel();
        return !same;
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(objects_.size());
    }
    int columnCount(const QModelIndex& /*parent*/) const override { return Columns; }

    QVariant data(const QModelIndex& index, int role) const override {
        const Placed& object = at(index);
        const bool landmark = object.ref.kind >= ObjectRef::Kind::Start;
        if (index.column() == Name && role == Qt::DisplayRole)
            return !landmark ? qt(object.ref.id.text) : (index.row() == 0 ? Outline::tr("Start") : Outline::tr("Goal"));
        if (index.column() == Name) return role == Qt::DecorationRole ? iconAt(index.row()) : QVariant();
        if (landmark) return {};
        if (role == Qt::ToolTipRole)
            return index.column() == Eye ? Outline::tr("Hide or show") : Outline::tr("Lock or unlock");
        if (role != Qt::DecorationRole) return {};
        return index.column() == Eye ? eyeIcon(!object.hidden) : lockIcon(object.locked);
    }

private:
    QVariant iconAt(int row) const {
        const Level& level = document_->level();
        const int landmarks = boundsOf(level, {ObjectRef::Kind::Start}) ? 2 : 0;  // With the goal, it comes first.
        if (row < landmarks) return row == 0 ? startIcon() : goalIcon();
        const auto i = static_cast<std::size_t>(row - landmarks);
        if (i < level.platforms.size()) return platformIcon(level.platforms[i].kind, level.platforms[i].blocks);
        return i - level.platforms.size() < level.entities.size()
                   ? entityIcon(level.entities[i - level.platforms.size()])
                   : QVariant();
    }

    const Document* document_;
    std::vector<Placed> objects_;
};

Outline::Outline(Document& document) : document_(&document), model_(new Model(document, this)) {
    model_->refresh();
    setModel(model_);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setSelectionMode(ExtendedSelection);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Name, QHeaderView::Stretch);
    for (const int column : {Eye, Lock}) header()->resizeSection(column, 24);
    connect(&document, &Document::changed, this, [this] {
        following_ = true;
        if (model_->refresh()) showSelection();
        following_ = false;
        viewport()->update();
    });
    connect(&document, &Document::selectionChanged, this, &Outline::showSelection);
}

void Outline::showSelection() {
    QItemSelection rows;
    const std::vector<Placed>& objects = model_->objects();
    for (int row = 0, first = 0; row <= std::ssize(objects); ++row) {
        if (row < std::ssize(objects) && document_->selection().contains(objects[static_cast<std::size_t>(row)].ref))
            continue;
        if (first < row) rows.select(model_->index(first, Name), model_->index(row - 1, Lock));
        first = row + 1;
    }
    following_ = true;
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty() && !hasFocus()) scrollTo(rows.constFirst().topLeft());
    following_ = false;
}

void Outline::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTreeView::selectionChanged(selected, deselected);
    if (following_) return;
    Selection selection;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            selection.insert(model_->at(model_->index(row, Name)).ref);
    }
    document_->select(std::move(selection));
    if (const auto object = document_->soleSelection())
        emit picked(boundsOf(document_->level(), *object).value_or(Rect{}));
}

void Outline::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->position().toPoint());
    flagging_ = index.isValid() && index.column() != Name && model_->at(index).ref.kind < ObjectRef::Kind::Start;
    if (!flagging_) return QTreeView::mousePressEvent(event);
    // A click in a selected row is for all that is selected.
    const Placed object = model_->at(index);
    const Selection chosen =
        document_->selection().contains(object.ref) ? document_->selection() : Selection{object.ref};
    if (index.column() == Eye) {
        document_->edit(flagged(document_->level(), chosen, EditorFlag::Hidden, !object.hidden),
                        object.hidden ? tr("Show") : tr("Hide"));
    } else {
        document_->edit(flagged(document_->level(), chosen, EditorFlag::Locked, !object.locked),
                        object.locked ? tr("Unlock") : tr("Lock"));
    }
}

void Outline::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void Outline::mouseMoveEvent(QMouseEvent* event) {
    if (!flagging_) QTreeView::mouseMoveEvent(event);
}

}  // namespace foothold::editor
