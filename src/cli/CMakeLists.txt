foothold_layer(cli
    SOURCES analyze.cpp batch.cpp check.cpp convert.cpp describe.cpp invocation.cpp options.cpp replay.cpp
            validate.cpp
    PUBLIC foothold_formats CLI11::CLI11
    PRIVATE spdlog::spdlog)

foothold_program(foothold SOURCES main.cpp LINK foothold_cli)
