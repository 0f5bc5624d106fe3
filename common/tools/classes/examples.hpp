// Reads a method's arguments as LeetCode and GeeksforGeeks show them in their examples:
//
//     Input: haystack = "sadbutsad", needle = "sad"
//
// "Input:" and the names are optional, and the values may have a line each. The labels may be those
// of leetcode.cn. A line with neither a quote nor the argument's name is a string as it stands.
#ifndef KMP_EXAMPLES_HPP
#define KMP_EXAMPLES_HPP

#include "../../input.hpp"

#include <cctype>
#include <climits>
#include <deque>
#include <vector>

namespace driver {

class Examples {
public:
    explicit Examples(io::Input& in)
        : in_(in), at_(0), shown_(false), labelled_(false), in_commentary_(false) {}

    bool has_argument() { return has_arguments(1); }

    std::string string_argument(const std::string& name) {
        const Waiting found = find(name, false);
        if (found->form == bracketed) in_.fail(name + " in quotes", "an array");
        if (found->form == bare) in_.warn_if_blank(line_[line_.size() - 1]);
        std::string value;
        value.swap(found->form == bare ? line_ : found->text);
        waiting_.erase(found);
        return value;
    }

    std::vector<int> array_argument(const std::string& name) {
        const Waiting found = find(name, true);
        if (found->form == quoted) in_.fail(name + " like [1,2,3]", io::quote(found->text));
        std::vector<int> values;
        values.swap(found->values);
        waiting_.erase(found);
        return values;
    }

private:
    enum Form { bare, quoted, bracketed };
    struct Argument {
        Form form; // a bare one is the last that waits, and line_ is its value
        std::string name, text;
        std::vector<int> values;
        Argument() : form(bare) {}
    };
    typedef std::deque<Argument>::iterator Waiting;

    // Named arguments may come in any order.
    Waiting find(const std::string& name, bool is_array) {
        if (!has_argument()) in_.fail_at_end(name);
        for (std::size_t i = 0; i < most_waiting && has_arguments(i + 1); ++i) {
            at_ = 0;
            if (waiting_[i].form == bare && (is_array || read_name() == name)) {
                waiting_.pop_back();
                at_ = 0;
                read_arguments();
                return find(name, is_array);
            }
            if (waiting_[i].name == name || waiting_[0].name.empty()) return waiting_.begin() + i;
            if (waiting_[i].name.empty()) break;
        }
        in_.fail(name, io::quote(waiting_[0].name));
        return waiting_.end();
    }

    bool has_arguments(std::size_t count) {
        while (waiting_.size() < count && in_.next_line_quietly(line_)) read_line();
        return waiting_.size() >= count;
    }

    void read_line() {
        const bool labelled = skip_label("Input", "\xe8\xbe\x93\xe5\x85\xa5", true); // 输入
        const bool comments =
            !labelled && (skip_label("Output", "\xe8\xbe\x93\xe5\x87\xba", labelled_) || // 输出
                          skip_label("Explanation", "\xe8\xa7\xa3\xe9\x87\x8a", false)); // 解释
        if (comments && !labelled_) refuse(); // nothing would show where the next case starts
        labelled_ = labelled_ || labelled;
        in_commentary_ = comments || (in_commentary_ && !labelled);
        if (in_commentary_ || (!labelled && is_heading())) return;
        if (labelled || holds_quote() || is_name_alone()) return read_arguments();
        if (!(shown_ && at_end())) waiting_.push_back(Argument());
    }

    void read_arguments() {
        shown_ = true;
        while (!at_end()) {
            waiting_.push_back(Argument());
            waiting_.back().name = read_name();
            if (at_end()) { // the value is on the next line
                if (!in_.next_line_quietly(line_)) in_.fail_at_end("a value after this name");
                at_ = 0;
            }
            skip("[") ? read_array(waiting_.back()) : read_string(waiting_.back());
            if (!skip(",") && !at_end()) refuse();
        }
        std::string().swap(line_); // its megabytes would count against the solution
    }

    void read_string(Argument& argument) {
        if (!skip("\"")) refuse();
        const std::size_t end = line_.find('"', at_);
        if (end == std::string::npos || line_[end - 1] == '\\') refuse();
        argument.form = quoted;
        argument.text.assign(line_, at_, end - at_);
        at_ = end + 1;
    }

    // After its '['. This counts as the solution's time, and strtol is slow on millions of numbers.
    void read_array(Argument& argument) {
        argument.form = bracketed;
        const char* end = line_.c_str() + at_ - 1; // at the '[' or the comma before a number
        do {
            const char* const start = after_blanks(end + 1);
            int64_t value;
            end = io::parse_integer(start, value);
            if (end == start || value < INT_MIN || value > INT_MAX)
                in_.fail("a 32-bit integer", io::quote(start));
            const int number = int(value);
            argument.values.push_back(number);
            end = after_blanks(end);
        } while (*end == ',');
        at_ = end - line_.c_str();
        if (!skip("]")) in_.fail("a comma or ]", io::quote(line_.substr(at_)));
    }

    // A name and its '=', or nothing.
    std::string read_name() {
        skip_blanks();
        const std::size_t from = at_;
        while (std::isalnum(line_.c_str()[at_] & 0xff) || line_.c_str()[at_] == '_') ++at_;
        const std::size_t to = at_;
        if (to > from && skip("=")) return line_.substr(from, to - from);
        at_ = from;
        return "";
    }

    // As in LeetCode's panel of test cases.
    bool is_name_alone() {
        const bool alone = holds(" =") && !read_name().empty() && at_end();
        at_ = 0;
        return alone;
    }

    // At the start of the line. LeetCode's panel of results has some labels without their colons.
    bool skip_label(const char* english, const char* chinese, bool may_stand_alone) {
        at_ = 0;
        if ((skip(english) || skip(chinese)) && (skip_colon() || (may_stand_alone && at_end())))
            return true;
        at_ = 0;
        return false;
    }
    bool skip_colon() { return skip(":") || skip("\xef\xbc\x9a"); } // or the wide one, U+FF1A

    // "Example 1:" or "示例 1：" on LeetCode, and "Examples:" on GeeksforGeeks.
    bool is_heading() {
        const bool named = skip("Examples") || skip("Example") || skip("\xe7\xa4\xba\xe4\xbe\x8b");
        while (!at_end() && std::isdigit(line_[at_] & 0xff)) ++at_;
        const bool heading = named && skip_colon() && !holds_quote();
        at_ = 0;
        return heading;
    }

    // Editors and web pages turn quotes into U+2018, U+2019, U+201C and U+201D.
    bool holds_curly_quote() const {
        return holds("\xe2\x80\x98") || holds("\xe2\x80\x99") || holds("\xe2\x80\x9c") ||
               holds("\xe2\x80\x9d");
    }
    bool holds_quote() const { return holds("\"") || holds("'") || holds_curly_quote(); }
    bool holds(const char* part) const { return line_.find(part) != std::string::npos; }

    static const char* after_blanks(const char* at) {
        for (;; ++at) {
            if (at[0] == '\xc2' && at[1] == '\xa0') // a no-break space
                ++at;
            else if (*at != ' ' && *at != '\t')
                return at;
        }
    }
    void skip_blanks() { at_ = after_blanks(line_.c_str() + at_) - line_.c_str(); }
    bool skip(const char* mark) {
        skip_blanks();
        if (std::strncmp(line_.c_str() + at_, mark, std::strlen(mark)) != 0) return false;
        at_ += std::strlen(mark);
        return true;
    }
    bool at_end() {
        skip_blanks();
        return at_ == line_.size();
    }
    void refuse() const {
        if (holds_curly_quote()) in_.fail("straight quotes (\")", "curly quotes");
        in_.fail("arguments like s = \"abab\" or [1,2]", io::quote(line_));
    }

    static const std::size_t most_waiting = 4; // more than any method here has parameters

    io::Input& in_;
    std::string line_;
    std::size_t at_;
    bool shown_;         // some line was in the form of an example
    bool labelled_;      // some line began with "Input:"
    bool in_commentary_; // between an "Output:" or "Explanation:" and the next "Input:"
    std::deque<Argument> waiting_;
};

} // namespace driver

#endif
