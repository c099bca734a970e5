foothold_layer(level
    SOURCES character.cpp character_extras.cpp entity.cpp level.cpp object_id.cpp parameter.cpp platform.cpp player.cpp tiles.cpp
    PUBLIC fmt::fmt)
