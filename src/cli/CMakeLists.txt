foothold_layer(cli
    SOURCES analyze.cpp check.cpp convert.cpp describe.cpp invocation.cpp validate.cpp
    PUBLIC foothold_formats
    PRIVATE spdlog::spdlog)

foothold_program(foothold SOURCES main.cpp LINK foothold_cli CLI11::CLI11)
