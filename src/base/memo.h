// A thread-safe cache for the results of pure functions.
#pragma once

#include <cstddef>
#include <cstdint>
#include <mutex>
#include <unordered_map>

#include "base/digest.h"

namespace foothold {

/// Remembers results of a pure function by the digest of its inputs, so an edit recomputes only what it touched.
/// Safe to use from several threads.
template <class Result>
class Memo {
public:
    template <class Compute>
    Result get(Digest key, Compute compute) {
        {
            const std::scoped_lock lock(mutex_);
            if (const auto found = entries_.find(key.value()); found != entries_.end()) {
                found->second.usedIn = round_;
                return found->second.result;
            }
        }
        Result result = compute();
        const std::scoped_lock lock(mutex_);
        entries_.insert({key.value(), {result, round_}});
        ++computed_;
        return result;
    }

    /// Ends one analysis, and forgets what the last few did not use.
    void endRound() {
        constexpr std::uint64_t kRoundsKept = 8;
        const std::scoped_lock lock(mutex_);
        ++round_;
        std::erase_if(entries_, [&](const auto& entry) { return entry.second.usedIn + kRoundsKept < round_; });
    }

    /// How many results had to be computed so far.
    std::size_t computed() const {
        const std::scoped_lock lock(mutex_);
        return computed_;
    }

private:
    struct Entry {
        Result result;
        std::uint64_t usedIn;
    };

    mutable std::mutex mutex_;
    std::unordered_map<std::uint64_t, Entry> entries_;
    std::uint64_t round_ = 0;
    std::size_t computed_ = 0;
};

/// `compute()`, through `memo` if there is one.
template <class Result, class Compute>
Result recall(Memo<Result>* memo, Digest key, Compute compute) {
    return memo != nullptr ? memo->get(key, compute) : compute();
}

}  // namespace foothold
