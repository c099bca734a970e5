// Stores the ways of making one move compactly.
#pragma once

#include <vector>

#include "base/packing.h"
#include "reach/search/witness.h"

namespace foothold {

/// The ways of making one move: its witness, then other promising ones. Each is packed as what differs from the last.
class Attempts {
public:
    Attempts() = default;
    explicit Attempts(const std::vector<Attempt>& attempts);

    bool empty() const { return !packed_; }
    /// The witness's touches of spikes; 0 if there is none.
    int hits() const { return empty() ? 0 : Unpacker(packed_).next<int>(); }
    /// There must be one.
    Attempt witness() const;
    std::vector<Attempt> all() const;

private:
    Packed packed_;
};

}  // namespace foothold
