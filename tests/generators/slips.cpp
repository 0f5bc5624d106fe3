// The slips that can be made in the step of KMP, as variations of one step.
#include "cases.hpp"

namespace gen {

namespace {

using std::size_t;

// By one letter, by half, to zero, past a border, one entry off either way, and one too short.
const Fall wrong_falls[] = {
    [](const Numbers&, size_t k) { return k - 1; },
    [](const Numbers&, size_t k) { return k / 2; },
    [](const Numbers&, size_t) { return size_t(0); },
    [](const Numbers& border, size_t k) { return border[k - 1] ? border[border[k - 1] - 1] : 0; },
    [](const Numbers& border, size_t k) { return k < border.size() ? border[k] : 0; },
    [](const Numbers& border, size_t k) { return k > 1 ? border[k - 2] : 0; },
    [](const Numbers& border, size_t k) { return border[k - 1] ? border[k - 1] - 1 : 0; }};

enum class Stop { at_zero, at_one, at_zero_without_comparing };
enum class LastMismatch { keeps_matched, gives_zero, is_not_seen };

// With no field changed, this is the right step.
struct Slip {
    Fall fall = right_fall;
    size_t most_falls = unbounded;
    Stop stop = Stop::at_zero;
    LastMismatch last_mismatch = LastMismatch::keeps_matched;
    size_t right_falls = 0; // before the first use of `fall`

    size_t operator()(Method::Word pattern, const Numbers& border, size_t matched,
                      char next) const {
        const size_t lowest = stop == Stop::at_one ? 1 : 0;
        size_t falls = 0;
        // A real loop may never end. This one gives up, so an answer that differs shows a failure
        // either way.
        for (; falls < most_falls && matched > lowest && pattern[matched] != next; ++falls) {
            const size_t shorter = (falls < right_falls ? right_fall : fall)(border, matched);
            if (shorter == matched) return matched;
            if (shorter == 0 && stop == Stop::at_zero_without_comparing) return 0;
            matched = shorter;
        }
        if (pattern[matched] == next) return matched + 1;
        if (last_mismatch == LastMismatch::is_not_seen && falls == most_falls) return matched + 1;
        return last_mismatch == LastMismatch::gives_zero ? 0 : matched;
    }
};

// What follows the last mismatch matters only to a loop that ends too soon.
std::vector<Slip> slips_of_the_loop() {
    std::vector<Slip> all = {{right_fall, unbounded, Stop::at_zero_without_comparing}};
    for (const Fall fall : wrong_falls) {
        all.push_back({fall});
        all.push_back({fall, unbounded, Stop::at_zero, LastMismatch::keeps_matched, 2});
    }
    for (const LastMismatch last :
         {LastMismatch::keeps_matched, LastMismatch::gives_zero, LastMismatch::is_not_seen}) {
        for (const size_t times : {1, 2, 3, 5})
            all.push_back({right_fall, times, Stop::at_zero, last});
        if (last != LastMismatch::is_not_seen)
            all.push_back({right_fall, unbounded, Stop::at_one, last});
    }
    return all;
}

Method method_of(const Step& table, const Step& search, Fall after_match, bool joins = false) {
    Method method;
    method.table_step = table;
    method.search_step = search;
    method.after_match = after_match;
    method.joins = joins;
    return method;
}

} // namespace

Methods slips(bool with_a_search) {
    Methods all;
    for (const Slip& slip : slips_of_the_loop()) {
        all.push_back(method_of(slip, nullptr, right_fall));
        if (!with_a_search) continue;
        all.push_back(method_of(slip, nullptr, right_fall, true));
        std::vector<Fall> after_match = {right_fall, nullptr};
        if (slip.fall != right_fall && slip.right_falls == 0) {
            after_match.push_back(slip.fall);
            all.push_back(method_of(nullptr, nullptr, slip.fall));
        }
        for (const Fall fall : after_match) {
            all.push_back(method_of(nullptr, slip, fall));
            all.push_back(method_of(slip, slip, fall));
        }
    }
    return all;
}

} // namespace gen
