#include "editor/panels/inspector.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QVBoxLayout>
#include <map>

#include "editor/common/text.h"
#include "editor/panels/character_form.h"
#include "editor/panels/parameter_form.h"
#include "editor/workspace/workspace.h"
#include "report/words.h"

namespace foothold::editor {

namespace {

constexpr int kCharacterPage = 1;
constexpr int kAnalysisPage = 3;

}  // namespace

Inspector::Inspector(Workspace& workspace, QWidget* parent)
    : QTabWidget(parent), workspace_(&workspace), document_(&workspace.document()) {
    setDocumentMode(true);
    setMinimumWidth(290);
    addPage(makeSelectionPage(), tr("Object"));
    addPage(makeCharacterForm(*document_), tr("Character"));
    addPage(makeLevelPage(), tr("Level"));
    connect(document_, &Document::changed, this, &Inspector::refresh);
    connect(document_, &Document::selectionChanged, this, [this] {
        refresh();
        if (!document_->selection().empty() && isTabEnabled(0)) setCurrentIndex(0);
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
    if (!workspace_->mode().offers(Feature::Character)) return setEnabled(!playing);
    if (playing) pageBeforePlay_ = currentIndex();
    for (int page = 0; page < count(); ++page) setTabEnabled(page, !playing || page == kCharacterPage);
    setCurrentIndex(playing ? kCharacterPage : pageBeforePlay_);
}

void Inspector::refresh() {
    for (const auto& [page, feature] :
         {std::pair(kCharacterPage, Feature::Character), {kAnalysisPage, Feature::Ratings}}) {
        const bool offered = workspace_->mode().offers(feature);
        if (page < count() && isTabVisible(page) != offered) setTabVisible(page, offered);
    }
    for (const std::function<void()>& refresher : refreshers_) refresher();
}

void Inspector::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) return emit entered();
    QTabWidget::keyPressEvent(event);
}

ParameterForm* Inspector::makeForm(const QString& name) {
    auto* form = new ParameterForm;
    form->setObjectName(name);
    refreshers_.emplace_back([this, form] {
        form->setCoop(workspace_->mode().offers(Feature::CoopParameters));
        form->refresh();
    });
    return form;
}

template <class Part>
void Inspector::bind(ParameterForm& form, const Parameters<Part>& parameters, Part Level::*part) {
    form.bind<Part>(
        parameters, [this, part] { return &(document_->level().*part); },
        [this, part](const Part& edited, const QString& what) { return document_->set(part, edited, what); });
}

template <class Object>
QWidget* Inspector::makeObjectForm(const QString& name, const Parameters<Object>& parameters,
                                   std::vector<Object> Level::*list) {
    ParameterForm* form = makeForm(name);
    const auto read = [this, list] {
        std::vector<const Object*> selected;
        for (const Object& object : document_->level().*list) {
            if (document_->selection().contains(refTo(object))) selected.push_back(&object);
        }
        return selected;
    };
    auto* count = new QLabel;
    form->addRow(tr("Selected"), count);
    const auto sole = [this] { return document_->soleSelection().value_or(ObjectRef{}); };
    QLineEdit* id = addTextField(
        *form, tr("Id"), [sole] { return sole().id.text; },
        [this, sole](const std::string& text) {
            return sole().id.text.empty() ? std::nullopt : document_->rename(sole(), {text});
        });
    refreshers_.emplace_back([=, this] {
        const std::size_t selected = document_->selection().size() > 1 ? read().size() : 0;
        count->setText(qt(counted(selected, std::is_same_v<Object, Platform> ? "platform" : "other object")));
        form->showRow(count, selected > 0);
        form->showRow(id, selected == 0);
    });
    form->bindMany<Object>(parameters, read, [this, list](const std::vector<Object>& edited, const QString& what) {
        // They come in the order of the list.
        Level next = document_->level();
        auto change = edited.begin();
        for (Object& object : next.*list) {
            if (change != edited.end() && change->id == object.id) object = *change++;
        }
        return document_->edit(std::move(next), what);
    });
    return form;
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
    return document_->set(&Level::goal, goal, what);
}

QWidget* Inspector::makeSelectionPage() {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    const auto addPart = [&](QWidget* part, std::optional<ObjectRef::Kind> kind) {
        layout->addWidget(part);
        refreshers_.emplace_back([this, part, kind] {
            const Selection& selection = document_->selection();
            const auto first = selection.lower_bound({kind.value_or(ObjectRef::Kind::Platform)});
            part->setVisible(kind == (first != selection.end() ? std::optional(first->kind) : std::nullopt));
        });
    };
    auto* hint =
        new QLabel(tr("Click something, or drag a box round several, to edit it here.\n\nWith one character, point at "
                      "a surface to see every "
                      "jump from it, and at an arc to see its numbers.\n\n"
                      "The wheel zooms. Drag with the middle or right button, or with Space held, to pan."));
    hint->setWordWrap(true);
    hint->setMargin(10);
    hint->setForegroundRole(QPalette::PlaceholderText);
    addPart(hint, std::nullopt);

    addPart(makeObjectForm("platform", platformParameters(), &Level::platforms), ObjectRef::Kind::Platform);
    addPart(makeObjectForm("entity", entityParameters(), &Level::entities), ObjectRef::Kind::Entity);

    ParameterForm* start = makeForm("start");
    start->addHeading("Start");
    bind(*start, startParameters(), &Level::start);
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

QWidget* Inspector::makeLevelPage() {
    ParameterForm* form = makeForm("level");
    for (const auto& [label, field] :
         {std::pair(tr("Name"), &Level::name), std::pair(tr("Description"), &Level::description)}) {
        addTextField(
            *form, label, [this, field = field] { return document_->level().*field; },
            [this, field = field, what = tr("Change %1").arg(label)](const std::string& text) {
                return document_->set(field, text, what);
            });
    }
    // A closed field has no use for walls or a death height.
    static const Parameters<World> timeAlone{
        flag(&World::resourceDepletes,
             {"has_time_limit", "Time limit", "", "Whether the gems must be collected in time."}),
        {{"time_limit", "Time", "s", "How long there is."},
         Range{1, 100'000},
         [](const World& world) { return ParameterValue(world.timeLimit().value_or(0)); },
         [](World& world, const ParameterValue& value) {
             std::tie(world.maxResource, world.depletionSpeed) = std::pair(std::get<double>(value), 1);
         },
         &World::resourceDepletes}};
    for (const bool open : {true, false}) {
        form->bind<World>(
            open ? worldParameters() : timeAlone,
            [this, open] {
                return workspace_->mode().offers(Feature::OpenWorld) == open ? &document_->level().world : nullptr;
            },
            [this](const World& edited, const QString& what) { return document_->set(&Level::world, edited, what); });
    }
    return form;
}

}  // namespace foothold::editor
