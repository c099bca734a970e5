foothold_layer(cli
    SOURCES analyze.cpp batch.cpp check.cpp convert.cpp describe.cpp fit.cpp mapping.cpp
            invocation.cpp options.cpp problems.cpp
            replay.cpp calibrate.cpp jumps.cpp skill.cpp suggest.cpp validate.cpp why.cpp
    PUBLIC foothold_generate CLI11::CLI11
    PRIVATE spdlog::spdlog)

foothold_program(foothold SOURCES main.cpp LINK foothold_cli)
