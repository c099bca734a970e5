#include "difficulty/ratings.h"

#include <cmath>

#include <algorithm>

namespace foothold {
namespace {

/// Most figures are whole ten-thousandths, and take a few bytes. The others take nine.
constexpr double kPartsOfOne = 1e4;

void putFigure(Packer& packer, double value) {
    const double parts = std::round(value * kPartsOfOne);
    if (std::abs(parts) < 1e15 && parts / kPartsOfOne == value) return packer(2 * static_cast<std::int64_t>(parts));
    packer(1, value);
}

double nextFigure(Unpacker& unpacker) {
    const auto code = unpacker.next<std::int64_t>();
    return code == 1 ? unpacker.next<double>() : static_cast<double>(code) / 2 / kPartsOfOne;
}

/// The parts that most ratings go without.
enum Part : unsigned {
    Unmodelled = 1,
    OwnDifficulty = 2,
    Window = 4,
    Threats = 8,
    Arcs = 16,
    Margin = 32,
    HasCrossing = 64,
};

unsigned partsOf(const Rating& r) {
    const auto bit = [](bool has, Part part) { return has ? unsigned{part} : 0U; };
    return bit(!r.modelled, Unmodelled) | bit(r.difficulty != 1 - r.probability.value, OwnDifficulty) |
           bit(r.window.has_value(), Window) | bit(r.enemyRisk != 0 || !r.harms.empty(), Threats) |
           bit(r.arcs.has_value(), Arcs) | bit(r.margin.has_value(), Margin) | bit(r.crossing.has_value(), HasCrossing);
}

Packed packedRating(const Rating& rating) {
    Packer packer;
    const auto put = [&](auto... figures) { (putFigure(packer, figures), ...); };
    const unsigned parts = partsOf(rating);
    packer(parts);
    put(rating.probability.value, rating.probability.low, rating.probability.high);
    packer(rating.technique, rating.misses.size());
    for (const Miss& miss : rating.misses) {
        packer(miss.kind, miss.surface ? miss.surface->value() + 1 : 0);
        put(miss.share, miss.place.x, miss.place.y);
    }
    if ((parts & OwnDifficulty) != 0) put(rating.difficulty);
    if (rating.window) put(*rating.window);
    if ((parts & Threats) != 0) {
        packer(rating.enemyRisk, rating.harms.size());
        for (const Harm& harm : rating.harms) packer(harm.share, harm.cost);
    }
    if (const auto& arcs = rating.arcs) packer(arcs->shape, arcs->generated, arcs->reaching, arcs->coefficient);
    if (rating.margin) put(*rating.margin);
    if (rating.crossing) put(rating.crossing->takeoffX, rating.crossing->landingX);
    packer(rating.deaths.size(), rating.bands.size());
    for (const DeathSpot& spot : rating.deaths) {
        packer(spot.cause);
        put(spot.place.x, spot.place.y, spot.share);
    }
    for (const BandShares& band : rating.bands) put(band.success, band.death);
    return packer.finish();
}

Rating unpackedRating(const Packed& packed) {
    Rating rating;
    if (!packed) return rating;
    Unpacker unpacker(packed);
    const auto get = [&](auto&... figures) { ((figures = nextFigure(unpacker)), ...); };
    const auto parts = unpacker.next<unsigned>();
    rating.modelled = (parts & Unmodelled) == 0;
    get(rating.probability.value, rating.probability.low, rating.probability.high);
    unpacker(rating.technique);
    rating.misses.resize(unpacker.next<std::size_t>());
    for (Miss& miss : rating.misses) {
        unpacker(miss.kind);
        if (const auto surface = unpacker.next<std::size_t>(); surface > 0) miss.surface = SurfaceIndex(surface - 1);
        get(miss.share, miss.place.x, miss.place.y);
    }
    rating.difficulty = (parts & OwnDifficulty) != 0 ? nextFigure(unpacker) : 1 - rating.probability.value;
    if ((parts & Window) != 0) get(rating.window);
    if ((parts & Threats) != 0) {
        unpacker(rating.enemyRisk);
        rating.harms.resize(unpacker.next<std::size_t>());
        for (Harm& harm : rating.harms) unpacker(harm.share, harm.cost);
    }
    if ((parts & Arcs) != 0) {
        ArcCount arcs;
        unpacker(arcs.shape, arcs.generated, arcs.reaching, arcs.coefficient);
        rating.arcs = arcs;
    }
    if ((parts & Margin) != 0) get(rating.margin);
    if ((parts & HasCrossing) != 0) {
        Crossing crossing;
        get(crossing.takeoffX, crossing.landingX);
        rating.crossing = crossing;
    }
    rating.deaths.resize(unpacker.next<std::size_t>());
    rating.bands.resize(unpacker.next<std::size_t>());
    for (DeathSpot& spot : rating.deaths) {
        unpacker(spot.cause);
        get(spot.place.x, spot.place.y, spot.share);
    }
    for (BandShares& band : rating.bands) get(band.success, band.death);
    return rating;
}

}  // namespace

void Ratings::set(MoveIndex move, const Rating& rating) {
    figures_[move] = packedRating(rating);
    if (!arcs_.empty()) arcs_[move] = rating.arc;
}

Rating Ratings::operator[](MoveIndex move) const {
    Rating rating = unpackedRating(figures_[move]);
    if (!arcs_.empty()) rating.arc = arcs_[move];
    return rating;
}

void Ratings::setWalks(Table<Surface, BothWays<std::vector<Threat>>> walks) {
    walks_ = std::move(walks);
    fromTakeoff_ = Table<Move, Packed>(figures_.size());
}

std::span<const Threat> Ratings::threatsOnWalk(SurfaceIndex surface, double from, double to) const {
    if (walks_.empty()) return {};
    const Steer way = toward(to - from);
    const std::vector<Threat>& threats = walks_[surface][way];
    const auto firstFrom = [&](double x) {
        return std::ranges::lower_bound(threats, x * signOf(way), {},
                                        [&](const Threat& t) { return t.place.x * signOf(way); });
    };
    return {firstFrom(from), firstFrom(to)};
}

Rating Ratings::fromTakeoff(MoveIndex move) const {
    return unpackedRating(!fromTakeoff_.empty() && fromTakeoff_[move] ? fromTakeoff_[move] : figures_[move]);
}

void Ratings::setFromTakeoff(MoveIndex move, const Rating& rating) {
    fromTakeoff_[move] = packedRating(rating);
}

double Ratings::chanceOf(MoveIndex move) const {
    if (!figures_[move]) return 0;
    Unpacker unpacker(figures_[move]);
    unpacker.next<unsigned>();
    return nextFigure(unpacker);
}

bool Ratings::isModelled(MoveIndex move) const {
    return !figures_[move] || (Unpacker(figures_[move]).next<unsigned>() & Unmodelled) == 0;
}

}  // namespace foothold
