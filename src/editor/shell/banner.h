// A line of news above the canvas.
#pragma once

#include <QFrame>
#include <functional>
#include <vector>

class QLabel;

namespace foothold::editor {

/// A line of news above the canvas, with buttons. Any of them puts it away.
class Banner : public QFrame {
    Q_OBJECT

public:
    using Answer = std::pair<QString, std::function<void()>>;

    explicit Banner(const QString& name);

    void present(const QString& text, const std::vector<Answer>& answers);

private:
    QLabel* text_;
};

}  // namespace foothold::editor
