// The welcome screen.
#pragma once

#include <QWidget>

#include "editor/document/files.h"

class QBoxLayout;

namespace foothold::editor {

/// The first screen: a new level, a file, or one of the samples.
class Welcome : public QWidget {
    Q_OBJECT

public:
    Welcome(Files& files, QWidget* parent);

signals:
    void dismissed();

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Files* files_;
    QBoxLayout* recent_;
};

}  // namespace foothold::editor
