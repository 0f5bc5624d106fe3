// Timing and averaging, for both halves of the benchmark.
#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <vector>

namespace bench {

inline double microseconds(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start)
        .count();
}

// Runs the contenders in turns, so that a slow spell of the machine hits them all, and returns the
// median of the times that each reports.
inline std::vector<double> interleaved(const std::vector<std::function<double()>>& contenders,
                                       std::size_t rounds) {
    std::vector<std::vector<double>> times(contenders.size());
    for (std::size_t round = 0; round < rounds; ++round)
        for (std::size_t i = 0; i < contenders.size(); ++i) times[i].push_back(contenders[i]());
    std::vector<double> medians;
    for (auto& runs : times) {
        std::sort(runs.begin(), runs.end());
        medians.push_back(runs[rounds / 2]);
    }
    return medians;
}

inline double geometric_mean(const std::vector<double>& ratios) {
    double logs = 0;
    for (const double ratio : ratios) logs += std::log(ratio);
    return std::exp(logs / static_cast<double>(ratios.size()));
}

inline void summarize(const char* measure, const std::vector<double>& ratios) {
    if (ratios.empty()) return;
    std::printf("%s: %.1f times as fast (geometric mean of %zu; lowest %.2f)\n", measure,
                geometric_mean(ratios), ratios.size(),
                *std::min_element(ratios.begin(), ratios.end()));
}

} // namespace bench
