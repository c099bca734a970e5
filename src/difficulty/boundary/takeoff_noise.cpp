#include "difficulty/boundary/takeoff_noise.h"

#include <Random123/philox.h>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace foothold {
namespace {

/// After this many draws off the platform, the noise is so wide that any point of it is as likely.
constexpr int kMostResamples = 100;

}  // namespace

double TakeoffNoise::uniform() {
    if (draws_ % bits_.size() == 0) {
        const auto low = [](std::uint64_t bits) { return static_cast<std::uint32_t>(bits); };
        const auto block = r123::Philox4x32()({{low(draws_), low(draws_ >> 32U), low(key_), low(key_ >> 32U)}},
                                              {{low(seed_), low(seed_ >> 32U)}});
        std::copy(block.begin(), block.end(), bits_.begin());
    }
    return (bits_[draws_++ % bits_.size()] + 0.5) * 0x1p-32;
}

double TakeoffNoise::normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

std::optional<double> TakeoffNoise::shortOfEnd(double speed, double length) {
    if (player_->noise == Noise::Uniform) return uniform() * std::min(width(speed), length / 2);
    const double mean = std::min(player_->takeoffLead * speed, length / 2);
    for (int draw = 0; draw < kMostResamples; ++draw) {
        const double distance = mean + deviation(speed) * normal();
        if (distance >= 0 && distance <= length) return distance;
        if (player_->noise == Noise::Gaussian && speed > 0) return std::nullopt;
    }
    return uniform() * length;
}

double TakeoffNoise::eitherWay(double speed) {
    if (player_->noise == Noise::Uniform) return (uniform() - 0.5) * width(speed);
    const double mean = (uniform() < 0.5 ? -1 : 1) * player_->takeoffLead * speed;
    return mean + deviation(speed) * normal();
}

double TakeoffNoise::late(double speed) {
    return player_->noise == Noise::Uniform ? uniform() * width(speed)
                                            : player_->takeoffLead * speed + deviation(speed) * normal();
}

std::optional<BoundaryArc> TakeoffNoise::sample(const ArcSet& set, const BoundaryArc& arc) {
    BoundaryArc sample = arc;
    Leg& first = sample.first;
    if (set.shape() == JumpShape::Falling) {
        const bool jumps = first.up->speedAt(first.upFrom) > 0;
        first.start.y =
            std::min(first.start.y + (jumps ? eitherWay(set.fallSpeed()) : -late(set.fallSpeed())), set.highestStart());
    } else {
        const std::optional<double> back = shortOfEnd(arc.takeoffSpeed, set.source().length());
        if (!back) return std::nullopt;
        first.start.x -= first.side * *back;
        if (sample.second) {
            const double x = first.at(arc.switchAt).x + eitherWay(first.speedAt(arc.switchAt));
            sample.switchTo(first.timeAt(x).value_or((x - first.start.x) * first.side < 0 ? 0 : arc.switchAt));
        }
    }
    sample.reaches = set.reaches(sample);
    return sample;
}

}  // namespace foothold
