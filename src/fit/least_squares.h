// Non-linear least squares.
#pragma once

#include <functional>
#include <vector>

namespace foothold {

using Numbers = std::vector<double>;
using Residuals = std::function<Numbers(const Numbers& unknowns)>;

/// Lowers the sum of the squared residuals by Levenberg and Marquardt's method, and returns it. The unknowns should be
/// of order 1, such as logarithms.
double minimise(const Residuals& residuals, Numbers& unknowns, int rounds);

/// The standard error of each unknown, for residuals whose own is `noise`. It is huge for one that has no effect, or
/// whose effect others can make up for.
Numbers standardErrors(const Residuals& residuals, const Numbers& unknowns, double noise);

}  // namespace foothold
