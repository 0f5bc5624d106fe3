// Wrong outputs that are all close to their answers, and all in the same way.
#pragma once

#include "inquiry.hpp"

#include <charconv>

namespace judge {

using Items = std::vector<std::string_view>;

// The numbers and words, also those of a list like [1, 2].
inline Items items_of(const std::string& text) {
    const char* const gaps = " \n\r\t,[]";
    Items items;
    for (std::size_t from = 0; (from = text.find_first_not_of(gaps, from)) != std::string::npos;
         from += items.back().size())
        items.push_back(std::string_view(text).substr(from, text.find_first_of(gaps, from) - from));
    return items;
}

// A whole number that is short enough to subtract from another.
inline std::optional<long long> number_in(std::string_view item) {
    long long number = 0;
    const char* const end = item.data() + item.size();
    if (item.size() > 18 || std::from_chars(item.data(), end, number).ptr != end) return {};
    return number;
}

// What one wrong output shows, and how many of its items bear that out.
struct NearMiss {
    std::string seen;
    std::size_t proofs = 0;
};

inline NearMiss off_by_one_amount(const Items& answer, const Items& output) {
    if (answer.size() != output.size()) return {};
    long long amount = 0;
    std::size_t numbers = 0;
    for (std::size_t i = 0; i < answer.size(); ++i) {
        const auto right = number_in(answer[i]), printed = number_in(output[i]);
        if (!right && answer[i] == output[i]) continue;
        if (!right || !printed || (numbers++ > 0 && *printed - *right != amount)) return {};
        amount = *printed - *right;
    }
    if (amount == 0) return {};
    return {"every number is " + std::to_string(std::llabs(amount)) +
                (amount > 0 ? " too large" : " too small"),
            numbers};
}

// The one item that differs may be wrong, missing, or one too many.
template <class At>
NearMiss right_but_for(const char* end, At answer, At answer_end, At output, At output_end) {
    const auto right = std::mismatch(answer, answer_end, output, output_end).first - answer;
    if (right + 1 != std::max(answer_end - answer, output_end - output)) return {};
    return {std::string("all is right but for the ") + end + " item", std::size_t(right)};
}
inline NearMiss right_but_for_the_last(const Items& answer, const Items& output) {
    return right_but_for("last", answer.begin(), answer.end(), output.begin(), output.end());
}
inline NearMiss right_but_for_the_first(const Items& answer, const Items& output) {
    return right_but_for("first", answer.rbegin(), answer.rend(), output.rbegin(), output.rend());
}

// What they all show, or nothing. One item proves nothing: any wrong number is off by some amount.
template <class Look> std::string common_to(const WrongOutputs& outputs, Look look) {
    NearMiss all;
    for (const auto& [answer, output] : outputs) {
        const NearMiss one = look(items_of(answer), items_of(output));
        if (one.seen.empty() || (!all.seen.empty() && one.seen != all.seen)) return "";
        all = {one.seen, all.proofs + one.proofs};
    }
    return all.proofs > 1 ? all.seen : "";
}

namespace experiments {

inline Found near_the_answer(const Inquiry& q) {
    if (q.verdict() != Verdict::WA) return {};
    WrongOutputs outputs = q.all_failures.outputs;
    for (const gen::File& sample : q.samples())
        if (const Result result = q.run(sample, q.subject.who); !result.accepted())
            outputs.emplace(sample.output, result.run.output);
    const std::pair<decltype(&off_by_one_amount), const char*> kinds[] = {
        {off_by_one_amount, "Look at where it starts to count, and at what it adds or subtracts."},
        {right_but_for_the_last, "Look at where its loops end, and at what follows them."},
        {right_but_for_the_first, "Look at where its loops start, and at what comes before them."}};
    // Where a file holds many cases, its first or last item may be just the one case that fails.
    const bool has_many_cases = q.format() && q.format()->cases_in_a_file() > 1;
    for (const auto& [look, advice] : kinds) {
        const NearMiss shown = look(items_of(q.failure.file.output), items_of(q.output()));
        if (shown.seen.empty() || (has_many_cases && shown.proofs == 0)) continue;
        const std::string seen = common_to(outputs, look);
        if (seen.empty()) continue;
        Cause cause = {"In each wrong output that we saw, " + seen + '.', advice};
        cause.is_worth_a_trace = true;
        return cause;
    }
    return {};
}

} // namespace experiments

} // namespace judge
