#include "editor/dialogs/calibration_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFontDatabase>
#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

#include "editor/common/prompts.h"
#include "editor/common/text.h"
#include "editor/dialogs/busy_bar.h"
#include "editor/document/files.h"
#include "editor/panels/scatter_plot.h"
#include "editor/workspace/workspace.h"
#include "formats/native/profile_json.h"

namespace foothold::editor {

CalibrationDialog::CalibrationDialog(Workspace& workspace)
    : QDialog(workspace.window()),
      workspace_(&workspace),
      runs_(new QCheckBox(tr("The runs played of this level"))),
      sources_(new QLabel),
      model_(new QComboBox),
      busy_(new BusyBar),
      report_(new QPlainTextEdit),
      plot_(new ScatterPlot) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Calibrate the Player"));
    resize(1120, 640);
    auto* add = new QPushButton(tr("Add Attempts…"));
    runs_->setEnabled(!workspace.playController().runHistory().runs().empty());
    runs_->setChecked(runs_->isEnabled());
    sources_->setTextFormat(Qt::PlainText);
    sources_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    model_->addItems({tr("Motor model"), tr("Boundary model"), tr("Margin model")});
    report_->setObjectName("calibrationReport");
    report_->setReadOnly(true);
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPixelSize(12);
    report_->setFont(font);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    const auto addButton = [&](const QString& text, const std::function<void()>& act) {
        needFit_ << buttons->addButton(text, QDialogButtonBox::ActionRole);
        connect(needFit_.constLast(), &QPushButton::clicked, this, act);
    };
    addButton(tr("Use This Player"), [this] {
        Settings settings = workspace_->settings();
        settings.player = result_->player();
        workspace_->setSettings(settings);
        accept();
    });
    addButton(tr("Save Player…"),
              [this] { chooseAndSave(this, tr("Save Player"), "JSON", "player.json", playerFile(result_->player())); });
    addButton(tr("Export Table…"), [this] {
        chooseAndSave(this, tr("Export Table"), "CSV", result_->jumps ? "jumps.csv" : "levels.csv",
                      result_->report(model(), ReportFormat::Csv));
    });

    auto* row = new QHBoxLayout;
    row->addWidget(add);
    row->addWidget(runs_);
    row->addWidget(sources_, 1);
    auto* layout = new QGridLayout(this);
    layout->addLayout(row, 0, 0);
    layout->addWidget(model_, 0, 1, Qt::AlignRight);
    layout->addWidget(report_, 1, 0);
    layout->addWidget(plot_, 1, 1);
    layout->addWidget(busy_, 2, 0);
    layout->addWidget(buttons, 2, 1);
    layout->setColumnStretch(0, 4);
    layout->setColumnStretch(1, 3);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(add, &QPushButton::clicked, this, [this] {
        addFiles(QFileDialog::getOpenFileNames(this, tr("Add Attempts"), {},
                                               tr("Attempts (*.csv *.tsv *.footplay);;All files (*)")));
    });
    connect(runs_, &QCheckBox::toggled, this, &CalibrationDialog::start);
    connect(model_, &QComboBox::currentIndexChanged, this, &CalibrationDialog::showResult);
    start();
}

std::string CalibrationDialog::Result::report(Model model, ReportFormat format) const {
    return jumps ? calibrationReport(*jumps, model, format) : levelCalibrationReport(levels.value(), format);
}

Model CalibrationDialog::model() const {
    return static_cast<Model>(model_->currentIndex());
}

void CalibrationDialog::addFiles(const QStringList& paths) {
    for (const QString& path : paths) {
        if (std::ranges::count(files_, pathOf(path).string()) == 0) files_.push_back(pathOf(path).string());
    }
    if (!paths.isEmpty()) start();
}

void CalibrationDialog::start() {
    task_.cancel();
    busy_->end();
    result_.reset();
    showResult();
    QStringList names;
    for (const std::string& file : files_) names << QFileInfo(qt(file)).fileName();
    sources_->setText(names.join(", "));
    if (files_.empty() && !runs_->isChecked())
        return report_->setPlainText(
            tr("Add the attempts of a study, of playtests or of your own game, or play this level first.\n\nLevels are "
               "looked for where the attempts say, and among the open tabs."));
    report_->setPlainText(tr("Fitting…"));
    LevelLookup lookup;
    for (const std::unique_ptr<Page>& page : workspace_->document().pages()) {
        if (!page->standIn) lookup.levels.push_back(page->level);
    }
    const std::deque<RunLog>& played = workspace_->playController().runHistory().runs();
    Settings settings;
    settings.player = workspace_->settings().player;
    const auto work = [files = files_,
                       runs = runs_->isChecked() ? std::vector(played.begin(), played.end()) : std::vector<RunLog>{},
                       lookup, settings, progress = busy_->begin()](const std::stop_token& stop) {
        if (const std::optional<LevelLog> log = gatherLevelLogs(files, std::nullopt))
            return std::make_shared<const Result>(
                Result{.levels = calibrateLevels(matchLevels(*log, lookup), settings, false, stop, progress)});
        LevelLookup all = lookup;
        JumpCounts counts = gatherAttempts(files, settings, all);
        std::ranges::move(countAttempts("the runs", runs, settings), std::back_inserter(counts));
        return std::make_shared<const Result>(
            Result{calibrate(matchAttempts(counts, all, stop), settings, stop, progress)});
    };
    task_.start(
        work,
        [this](const std::shared_ptr<const Result>& result) {
            busy_->end();
            result_ = result;
            showResult();
        },
        [this](const QString& cause) {
            busy_->end();
            if (!files_.empty()) files_.pop_back();
            report_->setPlainText(cause);
        });
}

void CalibrationDialog::showResult() {
    for (QPushButton* button : std::as_const(needFit_)) button->setEnabled(result_ && result_->hasPlayer());
    model_->setEnabled(!result_ || result_->jumps);
    if (!result_) return plot_->present({});
    const std::optional<Calibration>& jumps = result_->jumps;
    plot_->present(jumps ? calibrationPlot(*jumps, model()) : levelCalibrationPlot(result_->levels.value()));
    QString text = qt(result_->report(model(), ReportFormat::Text));
    for (const std::string& warning : jumps ? jumps->evidence.warnings : result_->levels.value().evidence.warnings)
        text += "\n" + qt(warning).replace("give it with --levels", tr("open it in a tab"));
    report_->setPlainText(text);
}

}  // namespace foothold::editor
