#include "editor/panels/inspector.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

#include "editor/document/files.h"
#include "editor/panels/parameter_form.h"
#include "editor/text.h"
#include "formats/native/profile_json.h"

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

}  // namespace

Inspector::Inspector(Document& document, QWidget* parent) : QTabWidget(parent), document_(&document) {
    setDocumentMode(true);
    setMinimumWidth(290);
    addPage(makeSelectionPage(), tr("Object"));
    addPage(makeCharacterPage(), tr("Character"));
    addPage(makeLevelPage(), tr("Level"));
    connect(document_, &Document::changed, this, &Inspector::refresh);
    connect(document_, &Document::selectionChanged, this, [this] {
        refresh();
        if (document_->selection()) setCurrentIndex(0);
    });
    refresh();
}

void Inspector::addPage(QWidget* page, const QString& title) {
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addTab(area, title);
}

void Inspector::setPlaying(bool playing) {
    constexpr int kCharacterPage = 1;
    if (playing) pageBeforePlay_ = currentIndex();
    for (int page = 0; page < count(); ++page) setTabEnabled(page, !playing || page == kCharacterPage);
    setCurrentIndex(playing ? kCharacterPage : pageBeforePlay_);
}

void Inspector::refresh() {
    for (const std::function<void()>& refresher : refreshers_) refresher();
}

ObjectId Inspector::selectedId() const {
    return document_->selection().value_or(ObjectRef{}).id;
}

ParameterForm* Inspector::makeForm(const QString& name) {
    auto* form = new ParameterForm;
    form->setObjectName(name);
    refreshers_.emplace_back([form] { form->refresh(); });
    return form;
}

template <class Owner>
void Inspector::bind(ParameterForm& form, const Parameters<Owner>& parameters, std::function<const Owner*()> read) {
    form.bind<Owner>(parameters, std::move(read),
                     [this](const Owner& edited, const QString& what) { return document_->put(edited, what); });
}

QLineEdit* Inspector::addTextField(ParameterForm& form, const QString& label, std::function<std::string()> read,
                                   std::function<Document::Refusal(const std::string&)> write) {
    auto* field = new QLineEdit;
    field->setObjectName(label.toLower());
    form.addRow(label, field);
    const auto show = [field, read = std::move(read)] {
        if (field->text() == qt(read())) return;
        field->setText(qt(read()));
        field->setCursorPosition(0);
    };
    refreshers_.emplace_back(show);
    connect(field, &QLineEdit::editingFinished, this, [&form, field, show, write = std::move(write)] {
        if (!field->isModified()) return;
        field->setModified(false);
        form.report(field, write(field->text().toStdString()));
        show();
    });
    return field;
}

void Inspector::addIdField(ParameterForm& form) {
    addTextField(
        form, tr("Id"), [this] { return selectedId().text; },
        [this](const std::string& text) { return document_->rename(selectedId(), {text}); });
}

Document::Refusal Inspector::putGoal(Goal goal, const QString& what) {
    const Level& level = document_->level();
    const Rect flag = boundsOf(level, {ObjectRef::Kind::Goal}).value_or(Rect{});
    // A change of kind keeps the goal where it is.
    if (goal.kind != level.goal.kind) {
        const bool line = level.goal.kind == GoalKind::Line;
        goal.x = line ? level.goal.x : flag.left;
        goal.y = line ? level.start.y + goal.height : flag.top;
        const Platform* below = nullptr;
        for (const Platform& platform : level.platforms) {
            const bool under =
                platform.x <= flag.right && platform.x + platform.width >= flag.left && platform.y < flag.top;
            if (under && canBeStoodOn(platform) && (below == nullptr || platform.y > below->y)) below = &platform;
        }
        if (goal.kind == GoalKind::Platform && below == nullptr)
            return Violation{"kind", "there is no platform under the goal; click one with the Goal tool"};
        goal.platform = goal.kind == GoalKind::Platform ? below->id : ObjectId{};
    }
    return document_->put(goal, what);
}

QWidget* Inspector::makeSelectionPage() {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    const auto addPart = [&](QWidget* part, std::optional<ObjectRef::Kind> kind) {
        layout->addWidget(part);
        refreshers_.emplace_back([this, part, kind] {
            const std::optional<ObjectRef>& selection = document_->selection();
            part->setVisible(kind == (selection ? std::optional(selection->kind) : std::nullopt));
        });
    };
    auto* hint =
        new QLabel(tr("Click a platform, the start or the goal to edit it here.\n\nPoint at a surface to see every "
                      "jump from it, and at an arc to see its numbers.\n\n"
                      "The wheel zooms. Drag with the middle or right button, or with Space held, to pan."));
    hint->setWordWrap(true);
    hint->setMargin(10);
    hint->setForegroundRole(QPalette::PlaceholderText);
    addPart(hint, std::nullopt);

    ParameterForm* platform = makeForm("platform");
    addIdField(*platform);
    bind<Platform>(*platform, platformParameters(),
                   [this] { return findPlatform(document_->level().platforms, selectedId()); });
    addPart(platform, ObjectRef::Kind::Platform);

    ParameterForm* entity = makeForm("entity");
    addIdField(*entity);
    bind<Entity>(*entity, entityParameters(), [this] { return findEntity(document_->level(), selectedId()); });
    addPart(entity, ObjectRef::Kind::Entity);

    ParameterForm* start = makeForm("start");
    start->addHeading("Start");
    bind<Start>(*start, startParameters(), [this] { return &document_->level().start; });
    addPart(start, ObjectRef::Kind::Start);

    ParameterForm* goal = makeForm("goal");
    goal->addHeading("Goal");
    goal->bind<Goal>(
        goalParameters(), [this] { return &document_->level().goal; },
        [this](const Goal& edited, const QString& what) { return putGoal(edited, what); });
    addPart(goal, ObjectRef::Kind::Goal);
    layout->addStretch();
    return page;
}

QWidget* Inspector::makeCharacterPage() {
    ParameterForm* form = makeForm("character");
    auto* presets = new QComboBox;
    presets->setObjectName("preset");
    for (const Character& preset : characterPresets()) presets->addItem(qt(preset.name));
    form->addRow(tr("Preset"), presets);
    auto* load = new QPushButton(tr("From a file…"));
    form->addRow({}, load);
    connect(load, &QPushButton::clicked, this, [this] {
        chooseProfile(window(), tr("Open Character"),
                      [this](const std::string& path) { document_->put(loadCharacter(path), tr("Choose Character")); });
    });
    connect(presets, &QComboBox::activated, this, [this](int index) {
        document_->put(characterPresets().at(static_cast<std::size_t>(index)), tr("Choose Character"));
    });
    refreshers_.emplace_back([this, presets] {
        const QString name = qt(nameFor(document_->level().character));
        presets->setPlaceholderText(name);
        presets->setCurrentIndex(presets->findText(name));
    });
    form->bind<Character>(
        characterParameters(), [this] { return &document_->level().character; },
        [this](Character edited, const QString& what) {
            edited.name = nameFor(edited);
            return document_->put(edited, what);
        });
    return form;
}

QWidget* Inspector::makeLevelPage() {
    ParameterForm* form = makeForm("level");
    for (const auto& [label, field] :
         {std::pair(tr("Name"), &Level::name), std::pair(tr("Description"), &Level::description)}) {
        addTextField(
            *form, label, [this, field = field] { return document_->level().*field; },
            [this, field = field, what = tr("Change %1").arg(label)](const std::string& text) {
                document_->setText(field, text, what);
                return Document::Refusal();
            });
    }
    bind<World>(*form, worldParameters(), [this] { return &document_->level().world; });
    return form;
}

}  // namespace foothold::editor
