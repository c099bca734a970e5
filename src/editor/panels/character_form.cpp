#include "editor/panels/character_form.h"

#include <QComboBox>
#include <QPushButton>

#include "editor/canvas/captions.h"
#include "editor/common/prompts.h"
#include "editor/common/text.h"
#include "editor/panels/parameter_form.h"
#include "formats/native/profile_json.h"
#include "motion/jump_tuning.h"

namespace foothold::editor {
namespace {

/// The name of the preset that has just these values, or else the character's own name.
std::string nameFor(Character character) {
    std::string name = character.name;
    for (const Character& preset : characterPresets()) {
        if (name == preset.name) name = "custom";
        character.name = preset.name;
        if (character == preset) return preset.name;
    }
    return name;
}

const Parameters<JumpFeel>& feelParameters() {
    static const Parameters<JumpFeel> parameters{
        number(&JumpFeel::height, kJumpHeight,
               {"jump_height", "Jump height", "tiles",
                "Of a full jump from standing. It sets the take-off speeds and the gravity."}),
        number(&JumpFeel::timeToApex, kTimeToApex,
               {"time_to_apex", "Time to apex", "s",
                "How long a full jump rises. It sets the take-off speeds and the gravity."})};
    return parameters;
}

/// The character's jumps on level ground, over a grid of tiles.
class JumpChart final : public QWidget {
public:
    JumpChart() { setFixedHeight(128); }

    void present(const Character& character) {
        arcs_.clear();
        const auto add = [&](SampleJump jump, const QString& name, bool has) {
            if (has && character.jumpType != JumpType::None) arcs_.emplace_back(name, arcOf(character, jump));
        };
        add(SampleJump::Tap, Document::tr("tap"), character.dynamicJump);
        add(SampleJump::Walking, Document::tr("held"), true);
        add(SampleJump::Running, Document::tr("run"), character.movementType == MovementType::WalkAndRun);
        add(SampleJump::Double, Document::tr("double"), character.jumpType == JumpType::Double);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr double kCaptions = 32;
        const std::array colours{theme().muted, theme().accent, colours::kGoal.lighter(theme().dark ? 170 : 100),
                                 colours::kFire};
        Rect all{0, 0, 1, 1};
        for (const auto& [name, path] : arcs_) {
            for (const Vec2 point : path) all = all.united(Rect::at(point));
        }
        const double ground = height() - kCaptions;
        const double zoom = std::min((width() - 12) / all.width(), (ground - 6) / all.height());
        const Sheet sheet{QTransform(zoom, 0, 0, zoom, 6, ground), rect()};
        QPainter painter(this);
        painter.fillRect(QRectF(0, 0, width(), ground), theme().sky);
        painter.setPen(penOf(theme().coarseGrid, 1));
        for (int tile = 0; zoom > 3 && tile * zoom < width(); ++tile) {
            painter.drawLine(QLineF(6 + tile * zoom, 0, 6 + tile * zoom, ground));
            painter.drawLine(QLineF(0, ground - tile * zoom, width(), ground - tile * zoom));
        }
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(captionFont(false, 11));
        for (std::size_t i = 0; i < arcs_.size(); ++i) {
            const auto& [name, path] = arcs_[i];
            paintPath(painter, sheet, path, penOf(colours.at(i), 2));
            const double top = std::max_element(path.begin(), path.end(), [](Vec2 a, Vec2 b) { return a.y < b.y; })->y;
            painter.drawText(
                QPointF(i % 2 == 0 ? 2 : width() / 2, ground + (i < 2 ? 14 : 28)),
                Document::tr("%1: %2 far, %3 up").arg(name).arg(path.back().x, 0, 'f', 1).arg(top, 0, 'f', 1));
        }
    }

private:
    std::vector<std::pair<QString, std::vector<Vec2>>> arcs_;
};

}  // namespace

QWidget* makeCharacterForm(Document& document) {
    auto* form = new ParameterForm;
    form->setObjectName("character");
    auto* presets = new QComboBox;
    presets->setObjectName("preset");
    for (const Character& preset : characterPresets()) presets->addItem(qt(preset.name));
    form->addRow(tr("Preset"), presets);
    auto* load = new QPushButton(tr("From a file…"));
    form->addRow({}, load);
    const auto choose = [&document](const Character& character) {
        document.set(&Level::character, character, tr("Choose Character"));
    };
    QObject::connect(load, &QPushButton::clicked, form, [=] {
        chooseProfile(form->window(), tr("Open Character"),
                      [&](const std::string& path) { choose(loadCharacter(path)); });
    });
    QObject::connect(presets, &QComboBox::activated, form,
                     [choose](int index) { choose(characterPresets().at(static_cast<std::size_t>(index))); });

    const auto write = [&document](Character edited, const QString& what) {
        edited.name = nameFor(edited);
        return document.set(&Level::character, edited, what);
    };
    const auto feel = std::make_shared<std::optional<JumpFeel>>();
    form->bind<JumpFeel>(
        feelParameters(), [feel] { return *feel ? &**feel : nullptr; },
        [&document, write](const JumpFeel& wanted, const QString& what) -> Document::Refusal {
            if (const auto tuned = withFeel(document.level().character, wanted)) return write(*tuned, what);
            return Violation{"", "no speeds and gravity within their ranges give that jump"};
        });
    auto* chart = new JumpChart;
    form->addRow(chart);
    form->bind<Character>(
        characterParameters(), [&document] { return &document.level().character; }, write);

    auto refresh = [=, &document, shown = std::optional<Character>()]() mutable {
        const Character& character = document.level().character;
        if (std::exchange(shown, character) == character) return;
        const QString name = qt(nameFor(character));
        presets->setPlaceholderText(name);
        presets->setCurrentIndex(presets->findText(name));
        const auto [height, time] = feelOf(character);
        *feel = character.jumpType == JumpType::None
                    ? std::nullopt
                    : std::optional(JumpFeel{std::round(height * 100) / 100, std::round(time * 100) / 100});
        chart->present(character);
        form->refresh();
    };
    refresh();
    QObject::connect(&document, &Document::changed, form, refresh);

    return form;
}

}  // namespace foothold::editor
