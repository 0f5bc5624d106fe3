#include "format.hpp"

#include <charconv>

namespace gen {

namespace {

template <class Number>
std::string join(const std::vector<Number>& numbers, const char* separator) {
    std::string text;
    for (const Number number : numbers) {
        char written[24];
        if (!text.empty()) text += separator;
        text.append(
            written,
            std::to_chars(written, written + sizeof written, static_cast<long>(number)).ptr -
                written);
    }
    return text;
}

} // namespace

std::map<std::string, Format>& formats() {
    static std::map<std::string, Format> all;
    return all;
}

std::map<std::string, Format>& learners_formats() {
    static std::map<std::string, Format> all;
    return all;
}

Describe::Describe(const char* name, void (*fill_in)(Format&)) {
    Format& format = formats()[name];
    fill_in(format);
    format.name = name;
    if (format.for_learners) format.for_learners(learners_formats()[name] = format);
}

bool Format::allows(const Case& one) const {
    const std::size_t n = one.text.size(), m = one.pattern.size();
    const bool related = lengths == Lengths::any || (lengths == Lengths::equal ? m == n : m <= n);
    return text.holds(n) && pattern.holds(m) && related && (!also_needs || also_needs(one));
}

bool Format::allows(const std::vector<Case>& cases) const {
    std::size_t letters = 0;
    for (const Case& one : cases) {
        if (!allows(one)) return false;
        letters += one.text.size() + one.pattern.size();
    }
    return !cases.empty() && cases.size() <= cases_in_a_file() && letters <= most_letters;
}

std::string Format::input(const std::vector<Case>& cases) const {
    std::string written = frame == Frame::count_first ? line(cases.size()) : "";
    for (const Case& one : cases) written += write(one);
    written += closing;
    return written;
}

std::string Format::output(const std::vector<Case>& cases, const Method* method) const try {
    std::string written;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (before_answer) written += before_answer(i + 1);
        if (method && method->answer)
            written += method->answer(cases[i]);
        else if (method)
            written += answer(has_pattern() ? method->read(cases[i]) : cases[i], *method);
        else
            written += oracle ? oracle(cases[i]) : answer(cases[i], Method());
    }
    return written;
} catch (const Endless&) {
    return no_end;
}

File Format::file(const std::vector<Case>& cases) const {
    return allows(cases) ? File{cases, input(cases), output(cases)} : File();
}

std::string text_then_pattern(const Case& one) { return one.text + '\n' + one.pattern + '\n'; }
std::string pattern_then_text(const Case& one) { return one.pattern + '\n' + one.text + '\n'; }
std::string word_alone(const Case& one) { return one.text + '\n'; }
std::string in_quotes(const Case& one) {
    return '"' + one.text + "\"\n" + (one.pattern.empty() ? "" : '"' + one.pattern + "\"\n");
}

std::string line(std::size_t number) { return std::to_string(static_cast<long>(number)) + '\n'; }

std::string count_of_matches(const Case& one, const Method& how) {
    return line(how.starts(one.text, one.pattern).size());
}

std::string first_position(const Numbers& starts, std::size_t base, const Method& how) {
    return starts.empty() ? "-1\n" : line(how.position(starts[0], base));
}

Numbers positions(const Case& one, std::size_t base, const Method& how) {
    Numbers all = how.starts(one.text, one.pattern);
    for (std::size_t& start : all) start = how.position(start, base);
    return all;
}

std::string joined(const Numbers& numbers, const char* separator) {
    return join(numbers, separator);
}
std::string joined(const std::vector<int>& numbers, const char* separator) {
    return join(numbers, separator);
}
std::string one_per_line(const Numbers& numbers) {
    return numbers.empty() ? "" : joined(numbers, "\n") + '\n';
}

} // namespace gen
