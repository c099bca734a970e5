#include <gtest/gtest.h>

#include <QApplication>
#include <QSettings>

#include "support/levels.h"

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Foothold");
    const foothold::test::Scratch settings;  // The user's own are neither read nor changed.
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, QString::fromStdString(settings.folder()));
    // A test that starts this program again shares its drafts with it.
    if (!qEnvironmentVariableIsSet("FOOTHOLD_TEST_PARENT")) qputenv("XDG_DATA_HOME", settings.folder().c_str());
    qputenv("FOOTHOLD_TEST_PARENT", "1");
    return RUN_ALL_TESTS();
}
