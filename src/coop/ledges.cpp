#include "coop/ledges.h"

#include <algorithm>
#include <set>

namespace foothold::coop {
namespace {

double xOf(std::size_t stop) {
    return static_cast<double>(stop) * kStride;
}

}  // namespace

Ledges::Ledges(const Arena& arena) {
    for (const Friend who : {Friend::Rectangle, Friend::Circle}) {
        std::set<double> tops;
        for (const Rect& box : arena.solids[who]) tops.insert(box.top);
        for (const double y : tops) {
            if (y >= kField.bottom && y < kField.top) addRows(arena, who, y, nullptr);
        }
        for (const auto& [box, trip] : arena.lifts) addLift(arena, who, box, trip);
        if (who == Friend::Rectangle) addSeats(arena);
    }
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        for (std::size_t stop = 0; stop < kStops; ++stop) {
            if (rows_[row].stands[stop] && !rows_[row].ledges[stop]) gather(arena, row, stop);
        }
    }
    for (const Row& row : rows_) {
        const bool plain = row.height == kFlattest || row.height == kSquare || row.height == kTallest;
        if ((row.lift || row.under) && plain && std::ranges::count(row.stands, true) > 0)
            optionalLandings_[row.who].push_back(row);
    }
}

void Ledges::link(std::size_t a, std::size_t b) {
    rows_[a].links.push_back(b);
    rows_[b].links.push_back(a);
}

std::size_t Ledges::addRows(const Arena& arena, Friend who, double y, const Rect* lift) {
    const std::size_t first = rows_.size();
    for (const double height : kShapes) {
        if (who == Friend::Circle && height != kSquare) continue;
        Row& row = rows_.emplace_back(Row{who, y, height, lift != nullptr});
        for (std::size_t stop = 0; stop < kStops; ++stop) {
            const Vec2 foot{xOf(stop), y};
            const bool held = lift != nullptr ? isOver(who, foot.x, height, lift->left, lift->right)
                                              : arena.carries(who, foot, height);
            row.stands[stop] = held && arena.fits(who, foot, height);
        }
        if (rows_.size() > first + 1) link(rows_.size() - 2, rows_.size() - 1);
    }
    return first;
}

void Ledges::addLift(const Arena& arena, Friend who, const Rect& box, Vec2 trip) {
    const Rect swept = box.united(box.moved(trip));
    const double low = std::max(std::min(box.top, box.top + trip.y), kField.bottom);
    const double high = std::min(swept.top, kField.top);
    const auto stations = static_cast<int>(std::ceil(high - low));
    for (int station = 0; station <= stations; ++station) {
        const std::size_t first =
            addRows(arena, who, station == 0 ? low : low + (high - low) * station / stations, &swept);
        const std::size_t count = rows_.size() - first;
        for (std::size_t i = 0; station > 0 && i < count; ++i) link(first + i - count, first + i);
    }
}

void Ledges::addSeats(const Arena& arena) {
    const std::size_t count = rows_.size();
    for (std::size_t under = 0; under < count; ++under) {
        Row seat = rows_[under];
        seat.who = Friend::Circle;
        seat.y += seat.height;
        seat.under = under;
        for (std::size_t& other : seat.links) other += count;
        for (std::size_t stop = 0; stop < kStops; ++stop)
            seat.stands[stop] = seat.stands[stop] && arena.fits(Friend::Circle, {xOf(stop), seat.y}, 0);
        rows_.push_back(std::move(seat));
    }
}

void Ledges::gather(const Arena& arena, std::size_t row, std::size_t stop) {
    const Row& seed = rows_[row];
    const LedgeIndex index =
        ledges_.add({seed.who, seed.under ? rows_[*seed.under].ledges[stop] : std::nullopt, seed.lift});
    Ledge& ledge = ledges_[index];
    for (std::vector open{std::pair(row, stop)}; !open.empty();) {
        auto [number, first] = open.back();
        open.pop_back();
        Row& here = rows_[number];
        if (!here.stands[first] || here.ledges[first]) continue;
        std::size_t last = first;
        while (first > 0 && here.stands[first - 1]) --first;
        while (last + 1 < kStops && here.stands[last + 1]) ++last;
        for (std::size_t at = first; at <= last; ++at) {
            here.ledges[at] = index;
            ledge.spots.push_back({{xOf(at), here.y}, here.height, {xOf(at - first), xOf(last - at)}});
            ledge.gems |= arena.touched(here.who, ledge.spots.back().foot, here.height);
            for (const std::size_t other : here.links) open.emplace_back(other, at);
        }
    }
}

std::optional<LedgeIndex> Ledges::at(Friend who, Vec2 foot, double height) const {
    std::optional<LedgeIndex> nearest;
    double least = 1.5;
    const long middle = std::lround(foot.x / kStride);
    for (const Row& row : rows_) {
        if (row.who != who || row.lift || row.under || std::abs(row.y - foot.y) > 0.06) continue;
        for (long stop = std::max(0L, middle - 2); stop <= std::min<long>(middle + 2, kStops - 1); ++stop) {
            const auto at = static_cast<std::size_t>(stop);
            const double distance =
                std::abs(xOf(at) - foot.x) + (who == Friend::Circle ? 0 : std::abs(row.height - height));
            if (!row.ledges[at] || distance >= least) continue;
            least = distance;
            nearest = row.ledges[at];
        }
    }
    return nearest;
}

}  // namespace foothold::coop
