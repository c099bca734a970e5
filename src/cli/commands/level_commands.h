// The commands that work differently for each kind of level, behind one interface.
#pragma once

#include "cli/invocation.h"
#include "report/coop_report.h"

namespace foothold::cli {

class LevelCommands {
public:
    LevelCommands() = default;
    virtual ~LevelCommands() = default;
    LevelCommands(const LevelCommands&) = delete;
    LevelCommands& operator=(const LevelCommands&) = delete;

    virtual Exit analyze(const Invocation& invocation, const std::string& file, const Level& level) const = 0;
    virtual Exit validate(const Invocation& invocation, const std::string& file, const Level& level) const = 0;
    /// The level's row of `foothold coop`.
    virtual CoopRow coopRow(const Level& level, const Settings& settings) const = 0;
};

const LevelCommands& commandsFor(const Level& level);

}  // namespace foothold::cli
