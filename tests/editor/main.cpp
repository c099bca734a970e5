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
    return RUN_ALL_TESTS();
}
