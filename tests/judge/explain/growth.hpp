// Explains a TLE by how the time grows with the size of the input.
#pragma once

#include "../../../common/tools/language.hpp"
#include "notes.hpp"

#include <cmath>

namespace judge {

// The seconds for one shape, at sizes that double. The first is so small that it shows only the
// start of the program. The full size is `doublings` beyond the last.
struct Timings {
    std::vector<double> seconds;
    int doublings = 0;
};

struct Growth {
    bool is_square;
    double seconds; // at full size
};

// The time is taken to be a power of the size. The last two doublings must agree on that power.
inline std::optional<Growth> growth_of(const Timings& timings) {
    const std::vector<double>& all = timings.seconds;
    if (all.size() < 4) return std::nullopt;
    const double start = *std::min_element(all.begin(), all.end());
    const double a = all.end()[-3] - start, b = all.end()[-2] - start, c = all.end()[-1] - start;
    if (std::min({a, b, c}) < std::max(0.02, start / 2)) return std::nullopt; // mostly noise
    const double first = std::log2(b / a), second = std::log2(c / b), power = (first + second) / 2;
    const bool square = 1.7 < power && power < 2.6;
    const bool linear = 0.7 < power && power < 1.3;
    if (std::abs(first - second) > power / 2 || (!square && !linear)) return std::nullopt;
    return Growth{square, start + c * std::pow(square ? 4 : 2, timings.doublings)};
}

inline std::string roughly(double seconds) {
    if (seconds < 9.5) return in_seconds(seconds).erase(3, 1);
    if (seconds < 120) return std::to_string(std::lround(seconds)) + " s";
    if (seconds < 7200) return std::to_string(std::lround(seconds / 60)) + " minutes";
    return std::to_string(std::lround(seconds / 3600)) + " hours";
}

// What most often makes a linear program too slow. `python` is the interpreter for a .py file.
inline std::string advice_on_speed(const fs::path& source, const std::string& python) {
    if (language_of(source) == Language::python && !contains(python, "pypy"))
        return "Long loops are slow in Python. If the judge offers PyPy, try PYTHON=pypy3.";
    return "Look at how you read and print.";
}

// Nothing if the timings are unclear, or if they say that the program is fast enough.
inline std::string describe_growth(const Timings& timings, double limit,
                                   const std::string& advice_if_linear) {
    const std::optional<Growth> growth = growth_of(timings);
    if (!growth || growth->seconds < limit * 0.9) return "";
    const std::string need =
        "This case would need about " + roughly(std::max(growth->seconds, limit)) + '.';
    if (!growth->is_square)
        return "The time is linear in the size, but too slow. " + need + '\n' + advice_if_linear;
    return "The time grows with the square of the size: twice the input takes four times as "
           "long.\n" +
           need;
}

inline gen::Format shrunk_format(gen::Format format, int halvings) {
    for (gen::Range* range : {&format.text, &format.pattern})
        if (range->most > 0) range->most = std::max<std::size_t>(range->most >> halvings, 8);
    if (format.most_letters != gen::unbounded) format.most_letters >>= halvings;
    return format;
}

// Makes the failed case again, ever larger, until the growth is clear or a run is long.
inline Timings time_smaller_cases(Contestant who, TestCase test) {
    const gen::Format& full = *test.format;
    const double long_enough = 0.25, too_long = std::max(who.limits.seconds, 2.0);
    who.limits.seconds = 5 * too_long;
    Timings timings;
    int halvings = 1;
    while (full.text.most >> halvings >= 128) ++halvings;
    for (std::size_t last_size = 0; halvings > 0; --halvings) {
        const gen::Format smaller = shrunk_format(full, halvings);
        test.format = &smaller;
        const gen::File file = test.make();
        if (file.input.size() <= last_size) return {}; // this shape has one size only
        last_size = file.input.size();
        const Result result = judge_text(who, file.input, file.output);
        if (!result.ran_to_its_end()) break;
        timings.seconds.push_back(result.run.seconds);
        timings.doublings = halvings;
        if (result.run.seconds > (growth_of(timings) ? long_enough : too_long)) break;
    }
    return timings;
}

} // namespace judge
