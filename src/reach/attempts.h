#pragma once

#include <vector>

#include "reach/packing.h"
#include "reach/witness.h"

namespace foothold {

/// The ways of making one move: its witness, then other promising ones. They are kept packed, at a third of their size.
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
