// make trace: draws what kmp.hpp does, one alignment of the pattern at a time.
// Usage: trace [--steps] TEXT PATTERN. --steps prints the bare comparisons, for the explorer's test.
#include "../support/terminal.hpp"
#include "../support/text.hpp"
#include "recording.hpp"

#include <algorithm>
#include <iostream>

namespace {

using namespace tools;
using std::size_t;
using std::string;
using std::to_string;

const size_t longest = 1000;   // letters; past this the trace is too long to read
const size_t row_columns = 68; // what is left of 80 after a row's label

string quoted(const string& letters) {
    string shown;
    for (const char letter : letters) shown += visible(letter);
    return '"' + (shown.size() > 16 ? shown.substr(0, 13) + "..." : shown) + '"';
}

// Rows of cells that line up, over the indices from `from` to `to`.
class Grid {
public:
    Grid(const string& letters, size_t size) : cell_(to_string(size - 1).size() + 1) {
        for (const char letter : letters) cell_ = std::max(cell_, visible(letter).size() + 1);
    }
    size_t columns() const { return row_columns / cell_; }

    template <class Cell> void row(const string& label, size_t from, size_t to, Cell cell) const {
        string line = "  " + label + string(8 - label.size(), ' ');
        for (size_t i = from; i < to; ++i) {
            const string shown = cell(i);
            line += string(cell_ - std::min(cell_, shown.size()), ' ');
            if (label.empty() && (shown == "=" || shown == "x"))
                line += good_or_bad(shown == "=", shown);
            else
                line += shown == " " ? "\u2423" : shown; // the open box stands for a space
        }
        std::cout << line.erase(line.find_last_not_of(' ') + 1) << '\n';
    }

private:
    size_t cell_;
};

// The table and the search are the same loop, over different `letters`.
class Phase {
public:
    Phase(const string& letters, const string& pattern, const Recording& recording, bool is_search)
        : letters_(letters), pattern_(pattern), border_(recording.border), is_search_(is_search),
          log_(is_search ? recording.search : recording.table),
          grid_(letters + pattern, std::max(letters.size(), pattern.size())) {}

    void print() const {
        for (size_t first = 0, end = 0; first < log_.size(); first = end) {
            while (end < log_.size() && log_[end].start() == log_[first].start()) ++end;
            draw(log_[first], log_[end - 1]);
            if (!is_search_) print_entries(first, end);
            explain(log_[end - 1]);
            if (is_search_)
                std::cout << "  Comparisons so far: " << end << ", naive "
                          << naive_comparisons(letters_, pattern_, log_[first].start()) << ".\n";
            std::cout << '\n';
        }
    }

    void print_table() const {
        for (size_t from = 0; from < pattern_.size(); from += grid_.columns()) {
            const size_t to = std::min(from + grid_.columns(), pattern_.size());
            draw_letters(from, to);
            grid_.row("border", from, to, [&](size_t i) { return to_string(border_[i]); });
        }
    }

private:
    string name() const { return is_search_ ? "text" : "pattern"; }

    void draw_letters(size_t from, size_t to) const {
        grid_.row("index", from, to, [](size_t i) { return to_string(i); });
        grid_.row(name(), from, to, [&](size_t i) { return visible(letters_[i]); });
    }

    // A long text is cut to the part around the last comparison.
    void draw(const Comparison& first, const Comparison& last) const {
        const size_t to = std::min(letters_.size(), std::max(grid_.columns(), last.at + 4));
        const size_t from = to - std::min(to, grid_.columns()), start = first.start();
        draw_letters(from, to);
        grid_.row(is_search_ ? "pattern" : "prefix", from,
                  std::min(start + pattern_.size(), from + grid_.columns()),
                  [&](size_t i) { return i < start ? "" : visible(pattern_[i - start]); });
        grid_.row("", from, last.at + 1, [&](size_t i) {
            return i < start ? "" : i < first.at ? "." : i < last.at || last.equal ? "=" : "x";
        });
    }

    void print_entries(size_t first, size_t end) const {
        for (size_t i = first; i < end; ++i)
            if (log_[i].equal)
                std::cout << "  pattern[" << log_[i].at << "] extends a border: border["
                          << log_[i].at << "] = " << border_[log_[i].at] << ".\n";
    }

    void explain(const Comparison& last) const {
        if (!last.equal) {
            std::cout << "  " << name() << '[' << last.at << "] is " << quoted({letters_[last.at]})
                      << " but pattern[" << last.matched << "] is "
                      << quoted({pattern_[last.matched]}) << ".\n";
            if (last.matched > 0)
                explain_fallback(last.matched);
            else if (is_search_)
                std::cout << "  Nothing is matched, so move on in the text.\n";
            else
                std::cout << "  No border is left to try: border[" << last.at << "] = 0.\n";
        } else if (last.matched + 1 == pattern_.size()) {
            std::cout << "  " << good_or_bad(true, "Match at " + to_string(last.start()) + '.')
                      << '\n';
            if (last.at + 1 < letters_.size()) explain_fallback(pattern_.size());
        } else if (is_search_) {
            std::cout << "  The text ends.\n";
        }
    }

    void explain_fallback(size_t matched) const {
        const size_t kept = border_[matched - 1];
        const string prefix = quoted(pattern_.substr(0, matched));
        std::cout << "  Fall back from " << matched << " to " << kept << ": "
                  << (kept == 0 ? "the only border of " + prefix + " is empty"
                                : quoted(pattern_.substr(0, kept)) + " is the longest border of " +
                                      prefix)
                  << ".\n";
    }

    const string &letters_, &pattern_;
    const std::vector<size_t>& border_;
    bool is_search_;
    const std::vector<Comparison>& log_;
    Grid grid_;
};

void print_trace(const string& text, const string& pattern, const Recording& recording) {
    std::cout << "Marks:  = equal   x different   . known from the border, not compared\n\n"
              << "THE TABLE. border[i] is the length of the longest border of pattern[0..i].\n"
              << "border[0] = 0; the rest come from sliding the pattern along itself.\n\n";
    const Phase table(pattern, pattern, recording, false);
    table.print();
    table.print_table();
    std::cout << "\nTHE SEARCH\n\n";
    Phase(text, pattern, recording, true).print();
    std::cout << "Starts:";
    for (const size_t start : recording.starts) std::cout << ' ' << start;
    std::cout << (recording.starts.empty() ? " none" : "")
              << "\nComparisons: " << recording.search.size()
              << " in the search (at most 2n = " << 2 * text.size() << ") and "
              << recording.table.size() << " in the table; naive "
              << naive_comparisons(text, pattern, text.size()) << ".\n";
}

void print_steps(const string& text, const string& pattern, const Recording& recording) {
    for (const auto* log : {&recording.table, &recording.search})
        for (const Comparison& step : *log)
            std::cout << (log == &recording.table ? "table " : "search ") << step.at << ' '
                      << step.matched << ' ' << step.equal << '\n';
    for (const size_t start : recording.starts) std::cout << "match " << start << '\n';
    std::cout << "naive " << naive_comparisons(text, pattern, text.size()) << '\n';
}

} // namespace

int main(int argc, char** argv) {
    const bool steps = argc == 4 && argv[1] == string("--steps");
    const string text = argc == 3 || steps ? argv[argc - 2] : "", pattern = argv[argc - 1];
    if (text.empty() || pattern.empty() || std::max(text.size(), pattern.size()) > longest) {
        std::cerr << "error: give a TEXT and a PATTERN of 1 to " << longest
                  << " bytes each, as in: make trace TEXT=ababac PATTERN=abac\n";
        return 1;
    }
    (steps ? print_steps : print_trace)(text, pattern, record(text, pattern));
}
