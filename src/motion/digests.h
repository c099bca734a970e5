// Lets scenes, plans and characters be part of a `Digest`.
#pragma once

#include "base/digest.h"
#include "motion/flight.h"

namespace foothold {

Digest digestWith(Digest digest, const Block& block);
Digest digestWith(Digest digest, const Track& track);
Digest digestWith(Digest digest, const Scene& scene);
Digest digestWith(Digest digest, const Launch& launch);
Digest digestWith(Digest digest, const Plan& plan);
Digest digestWith(Digest digest, const Character& character);

}  // namespace foothold
