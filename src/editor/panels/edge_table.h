// The sortable table of edges.
#pragma once

#include <QTableView>
#include <memory>

#include "metrics/analysis.h"

class QSortFilterProxyModel;

namespace foothold::editor {

/// Every edge with its numbers. A click on a heading sorts, and one on a row picks the edge.
class EdgeTable : public QTableView {
    Q_OBJECT

public:
    explicit EdgeTable(QWidget* parent = nullptr);

    /// Null for none.
    void showAnalysis(std::shared_ptr<const Analysis> analysis);

signals:
    void picked(foothold::MoveIndex move);

private:
    class Rows;

    Rows* rows_;
    QSortFilterProxyModel* sorted_;
};

}  // namespace foothold::editor
