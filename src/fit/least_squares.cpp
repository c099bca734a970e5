#include "fit/least_squares.h"

#include <Eigen/Cholesky>
#include <cmath>

namespace foothold {
namespace {

/// Wide, because the rule is worked in single precision and has corners.
constexpr double kProbe = 2e-3;
constexpr double kLongestStep = 0.7;

Eigen::VectorXd vectorOf(const Numbers& numbers) {
    return Eigen::Map<const Eigen::VectorXd>(numbers.data(), std::ssize(numbers));
}

Eigen::MatrixXd jacobianOf(const Residuals& residuals, Numbers unknowns, const Eigen::VectorXd& here) {
    Eigen::MatrixXd jacobian(here.size(), std::ssize(unknowns));
    for (std::size_t i = 0; i < unknowns.size(); ++i) {
        unknowns[i] += kProbe;
        jacobian.col(static_cast<Eigen::Index>(i)) = (vectorOf(residuals(unknowns)) - here) / kProbe;
        unknowns[i] -= kProbe;
    }
    return jacobian;
}

}  // namespace

double minimise(const Residuals& residuals, Numbers& unknowns, int rounds) {
    Eigen::VectorXd here = vectorOf(residuals(unknowns));
    double damping = 1e-3;
    for (int round = 0; round < rounds && !unknowns.empty(); ++round) {
        const Eigen::MatrixXd jacobian = jacobianOf(residuals, unknowns, here);
        const Eigen::MatrixXd normal = jacobian.transpose() * jacobian;
        const Eigen::VectorXd slope = jacobian.transpose() * here;
        const double before = here.squaredNorm();
        for (int tries = 0; tries < 8 && here.squaredNorm() == before; ++tries) {
            Eigen::MatrixXd damped = normal;
            damped.diagonal() =
                normal.diagonal() * (1 + damping) +
                Eigen::VectorXd::Constant(normal.rows(), 1e-6 + 1e-4 * damping * normal.diagonal().mean());
            Eigen::VectorXd step = -damped.ldlt().solve(slope);
            step *= std::min(1.0, kLongestStep / std::max(step.cwiseAbs().maxCoeff(), 1e-12));
            const Eigen::VectorXd moved = vectorOf(unknowns) + step;
            const Numbers next(moved.begin(), moved.end());
            const Eigen::VectorXd there = vectorOf(residuals(next));
            damping *= there.squaredNorm() < before ? 0.2 : 8;
            if (there.squaredNorm() < before) std::tie(unknowns, here) = std::pair(next, there);
        }
        if (here.squaredNorm() > 0.999 * before) break;
    }
    return here.squaredNorm();
}

Numbers standardErrors(const Residuals& residuals, const Numbers& unknowns, double noise) {
    const Eigen::MatrixXd jacobian = jacobianOf(residuals, unknowns, vectorOf(residuals(unknowns)));
    const Eigen::MatrixXd unit = Eigen::MatrixXd::Identity(jacobian.cols(), jacobian.cols());
    const Eigen::MatrixXd normal = jacobian.transpose() * jacobian / (noise * noise) + 1e-4 * unit;
    const Eigen::VectorXd errors = Eigen::MatrixXd(normal.ldlt().solve(unit)).diagonal().cwiseAbs().cwiseSqrt();
    return {errors.begin(), errors.end()};
}

}  // namespace foothold
