foothold_layer(level
    SOURCES character.cpp level.cpp object_id.cpp parameter.cpp platform.cpp player.cpp
    PUBLIC fmt::fmt)
