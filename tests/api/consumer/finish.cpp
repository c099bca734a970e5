#include <foothold/foothold.h>

#include <iostream>

int main(int /*argc*/, char** argv) try {
    const auto analysis = foothold::v1::Level::load(argv[1]).front().analyze();
    std::cout << "completable " << analysis.completable << ", chance " << analysis.completionProbability << "\n";
} catch (const foothold::v1::Error& error) {
    std::cout << "refused: " << error.what() << "\n";
}
