foothold_layer(cli
    SOURCES analyze.cpp batch.cpp calibrate.cpp check.cpp convert.cpp coop.cpp describe.cpp fit.cpp generate.cpp
            invocation.cpp jumps.cpp mapping.cpp options.cpp problems.cpp replay.cpp skill.cpp suggest.cpp validate.cpp
            why.cpp
    PUBLIC foothold_report CLI11::CLI11
    PRIVATE spdlog::spdlog)

foothold_program(foothold SOURCES main.cpp LINK foothold_cli)
