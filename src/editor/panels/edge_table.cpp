#include "editor/panels/edge_table.h"

#include <QHeaderView>
#include <QSortFilterProxyModel>
#include <algorithm>
#include <map>

#include "editor/common/text.h"
#include "editor/overlays/heat_scale.h"
#include "editor/overlays/overlay_choice.h"
#include "report/words.h"

namespace foothold::editor {
namespace {

enum class Column { From, To, Kind, OnRoute, FirstMetric };

constexpr int kFirstMetric = static_cast<int>(Column::FirstMetric);
constexpr int kSortRole = Qt::UserRole;

}  // namespace

class EdgeTable::Rows final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void set(std::shared_ptr<const Analysis> analysis) {
        if (analysis == analysis_) return;
        beginResetModel();
        analysis_ = std::move(analysis);
        steps_.clear();
        for (std::size_t step = 0; analysis_ && step < analysis_->route.size(); ++step)
            steps_.emplace(analysis_->graph->endsOf(analysis_->route[step]), static_cast<int>(step));
        endResetModel();
    }
    MoveIndex moveOf(int row) const { return analysis_->graph->edges[EdgeIndex(static_cast<std::size_t>(row))].move; }

    int rowCount(const QModelIndex& parent) const override {
        return analysis_ && !parent.isValid() ? static_cast<int>(analysis_->graph->edges.size()) : 0;
    }
    int columnCount(const QModelIndex& /*parent*/) const override {
        return kFirstMetric + static_cast<int>(kEdgeMetrics.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole || orientation != Qt::Horizontal) return {};
        if (section >= kFirstMetric) return kEdgeMetricNames.at(static_cast<std::size_t>(section - kFirstMetric)).label;
        return QStringList{tr("From"), tr("To"), tr("Kind"), tr("On route")}.at(section);
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const MoveIndex move = moveOf(index.row());
        if (index.column() >= kFirstMetric)
            return metricData(move, kEdgeMetrics.at(static_cast<std::size_t>(index.column() - kFirstMetric)), role);
        if (role != Qt::DisplayRole && role != kSortRole) return {};
        const Graph& graph = *analysis_->graph;
        const auto column = static_cast<Column>(index.column());
        if (column == Column::From || column == Column::To)
            return qt(column == Column::From ? originName(graph, move) : targetName(graph, move));
        if (column == Column::Kind)
            return qt(wordsFor(graph.moves[move].kind)) + (graph.isChained(move) ? tr(", chained") : "");
        if (const auto step = steps_.find(graph.endsOf(move)); step != steps_.end()) return step->second;
        return role == Qt::DisplayRole ? QVariant() : QVariant(static_cast<int>(analysis_->route.size()));
    }

private:
    QVariant metricData(MoveIndex move, EdgeMetric metric, int role) const {
        const std::optional<double> value = valueOf(*analysis_, move, metric);
        const bool modelled = analysis_->ratings.isModelled(move);
        const HeatScale scale(metric, analysis_->settings.model);
        if (role == kSortRole) return value.value_or(kFar);
        if (role == Qt::DisplayRole && !modelled) return metric == EdgeMetric::Probability ? tr("no arc") : QString();
        if (role == Qt::DisplayRole && value) return scale.text(*value);
        if (role == Qt::DecorationRole && value && modelled && metric == EdgeMetric::Probability)
            return scale.heatOf(*value).colour;
        return {};
    }

    std::shared_ptr<const Analysis> analysis_;
    std::map<Ends, int> steps_;  ///< Of the route.
};

EdgeTable::EdgeTable(QWidget* parent)
    : QTableView(parent), rows_(new Rows(this)), sorted_(new QSortFilterProxyModel(this)) {
    sorted_->setSourceModel(rows_);
    sorted_->setSortRole(kSortRole);
    setModel(sorted_);
    setSortingEnabled(true);
    sortByColumn(static_cast<int>(Column::OnRoute), Qt::AscendingOrder);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setIconSize({10, 10});
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    for (int column = 0; column < model()->columnCount(); ++column)
        setColumnWidth(column, std::max(horizontalHeader()->sectionSizeHint(column),
                                        column < static_cast<int>(Column::OnRoute) ? 90 : 0));
    const auto pick = [this](const QModelIndex& index) {
        if (index.isValid()) emit picked(rows_->moveOf(sorted_->mapToSource(index).row()));
    };
    connect(this, &QTableView::clicked, this, pick);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [pick](const QItemSelection& rows) { pick(rows.indexes().value(0)); });
}

void EdgeTable::showAnalysis(std::shared_ptr<const Analysis> analysis) {
    rows_->set(std::move(analysis));
}

}  // namespace foothold::editor
