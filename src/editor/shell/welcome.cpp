#include "editor/shell/welcome.h"

#include <QAbstractButton>
#include <QFileInfo>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

#include "editor/canvas/art.h"
#include "editor/canvas/captions.h"
#include "editor/common/text.h"
#include "editor/panels/minimap.h"

namespace foothold::editor {
namespace {

constexpr int kColumns = 4;
constexpr qsizetype kRecentShown = 4;

/// A sample's picture, name and first sentences.
class Card final : public QAbstractButton {
public:
    explicit Card(Level level) : level_(std::move(level)) {
        setText(qt(level_.name));
        setObjectName(text());
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        setMaximumSize(320, 230);
    }

    QSize sizeHint() const override { return {300, 210}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr double kWords = 80;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        paintPanel(painter, rect());
        const QRectF picture(6, 6, width() - 12, height() - kWords - 6);
        painter.fillRect(picture, theme().sky);
        painter.setPen(theme().ink);
        painter.setFont(captionFont(true, 14));
        painter.drawText(QRectF(10, picture.bottom() + 6, width() - 20, 20), text());
        painter.setPen(theme().muted);
        painter.setFont(captionFont());
        const QRect room(10, qRound(picture.bottom()) + 26, width() - 20, 3 * painter.fontMetrics().lineSpacing());
        QString words = qt(level_.description);
        while (painter.boundingRect(room, Qt::TextWordWrap, words).height() > room.height() && words.contains(". "))
            words.truncate(words.lastIndexOf(". ") + 1);
        painter.drawText(room, Qt::TextWordWrap, words);
        painter.setPen(penOf(theme().accent, 2));
        painter.setBrush(Qt::NoBrush);
        if (underMouse() || hasFocus()) painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 6, 6);

        painter.setTransform(sheetToFit(level_, picture).sceneToPixels);
        for (const Platform& platform : level_.platforms) {
            const QRectF box = toScene(boundsOf(platform, level_.world.deathHeight));
            paintPlatform(painter, platform, box, box);
        }
        for (const Entity& entity : level_.entities) paintEntity(painter, entity);
        paintCharacter(painter, toScene(bodyAt(level_.character, level_.start.position())), 1);
        paintGoal(painter, level_.goal.kind, toScene(boundsOf(level_, {ObjectRef::Kind::Goal}).value_or(Rect{})));
    }

private:
    Level level_;
};

}  // namespace

Welcome::Welcome(Files& files, QWidget* parent) : QWidget(parent), files_(&files), recent_(new QHBoxLayout) {
    setAutoFillBackground(true);
    setFocusPolicy(Qt::StrongFocus);
    auto* title = new QLabel("Foothold");
    title->setFont(captionFont(true, 28));
    auto* fresh = new QPushButton(tr("New Level"));
    auto* open = new QPushButton(tr("Open…"));
    connect(fresh, &QPushButton::clicked, &files, &Files::startNew);
    connect(open, &QPushButton::clicked, &files, &Files::chooseAndOpen);
    auto* row = new QHBoxLayout;
    row->addWidget(fresh);
    row->addWidget(open);
    row->addSpacing(20);
    row->addLayout(recent_);
    row->addStretch();

    auto* cards = new QGridLayout;
    cards->setSpacing(12);
    for (const EmbeddedFile& sample : embeddedSamples()) {
        auto* card = new Card(levelOf(sample));
        connect(card, &QAbstractButton::clicked, &files, [&files, &sample] { files.openSample(sample); });
        cards->addWidget(card, cards->count() / kColumns, cards->count() % kColumns);
    }
    auto* column = new QVBoxLayout;
    column->setSpacing(12);
    column->addStretch();
    column->addWidget(title);
    column->addWidget(
        new QLabel(tr("Draw a level, and see every jump and its chance as you go. Begin with the tutorial, or drop a "
                      "Tiled or LDtk file here.")));
    column->addLayout(row);
    column->addLayout(cards);
    column->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->addStretch();
    layout->addLayout(column);
    layout->addStretch();
}

void Welcome::showEvent(QShowEvent* /*event*/) {
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) item->widget()->deleteLater();
    for (const QString& path : Files::recent().mid(0, kRecentShown)) {
        if (recent_->count() == 0) recent_->addWidget(new QLabel(tr("Recent:")));
        auto* button = new QPushButton(
            withoutMnemonic(fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, 180)));
        button->setToolTip(plainTip(path));
        connect(button, &QPushButton::clicked, this, [this, path] { files_->open(path); });
        recent_->addWidget(button);
    }
    setFocus();
}

void Welcome::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) return emit dismissed();
    QWidget::keyPressEvent(event);
}

}  // namespace foothold::editor
