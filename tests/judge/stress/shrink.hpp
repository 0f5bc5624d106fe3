// Makes a failing input smaller and simpler for as long as it keeps failing. It edits cases, not
// text, so every input that it tries is valid.
#pragma once

#include "../../../common/tools/support/text.hpp"
#include "../../generators/format.hpp"

#include <set>

namespace judge {

// Each letter that the cases use, once, in the order in which they first come.
inline std::string letters_of(const std::vector<gen::Case>& cases) {
    std::string used;
    for (const gen::Case& one : cases)
        for (const char letter : one.text + one.pattern)
            if (used.find(letter) == std::string::npos) used += letter;
    return used;
}

class Shrinker {
public:
    using Cases = std::vector<gen::Case>;
    using Fails = std::function<bool(const Cases&)>;

    Shrinker(
        const gen::Format& format, Cases failing, Fails fails,
        std::function<bool()> late = [] { return false; })
        : format_(format), best_(std::move(failing)), fails_(std::move(fails)),
          late_(std::move(late)) {}

    Cases shrink() {
        if (!best_.empty()) try_the_simplest();
        while (!best_.empty() &&
               (drop_cases() || drop_ends() || drop_letters() || simplify_values() ||
                rename_letters() ||
                (is_short() && (drop_pairs() || shorten_copies() || change_letters()))))
            continue;
        return best_;
    }

private:
    static constexpr std::string gen::Case::*parts[2] = {&gen::Case::text, &gen::Case::pattern};

    // Shorter is simpler, and then earlier in the alphabet. Every step lowers this, so shrinking
    // ends.
    std::pair<std::size_t, std::string> complexity(const Cases& cases) const {
        std::string ranks;
        for (const gen::Case& one : cases) {
            for (const char letter : one.text + one.pattern)
                ranks += static_cast<char>(format_.alphabet.find(letter));
        }
        const std::size_t letters = ranks.size();
        for (const gen::Case& one : cases) ranks += static_cast<char>(one.values);
        return {letters + cases.size(), ranks};
    }

    // Edits of single letters are too many to try on a long input.
    bool is_short() const { return complexity(best_).first <= 300; }

    bool attempt(const Cases& cases) {
        if (late_() || !format_.allows(cases) || complexity(cases) >= complexity(best_) ||
            !tried_.insert(std::hash<std::string>()(format_.input(cases))).second || !fails_(cases))
            return false;
        best_ = cases;
        return true;
    }

    // Many faults show on any input. Trying that first saves most runs of a program that starts
    // slowly.
    void try_the_simplest() {
        const char letter = format_.alphabet[0];
        const gen::Case one = {std::string(format_.text.least, letter),
                               std::string(format_.pattern.least, letter)};
        if (!attempt({one})) attempt({one, one});
    }

    // Tries to cut runs, the longest first, out of the sequence that `select` picks from the cases.
    template <class Select> bool drop_runs(Select select) {
        bool shrunk = false;
        for (std::size_t size = select(best_).size(); size > select(best_).size() / 100;
             size = size > 6 ? size / 2 : size - 1) {
            for (std::size_t at = 0; at + size <= select(best_).size();) {
                Cases cases = best_;
                auto& sequence = select(cases);
                sequence.erase(sequence.begin() + at, sequence.begin() + at + size);
                if (attempt(cases))
                    shrunk = true;
                else
                    at += size > 6 ? size : 1;
            }
        }
        return shrunk;
    }

    bool drop_cases() {
        return drop_runs([](Cases& cases) -> Cases& { return cases; });
    }

    bool drop_letters() {
        bool shrunk = false;
        for (std::size_t i = 0; i < best_.size(); ++i)
            for (const auto part : parts)
                shrunk |= drop_runs([&](Cases& cases) -> std::string& { return cases[i].*part; });
        return shrunk;
    }

    // Cuts the text and the pattern together, which keeps the relation of their lengths.
    bool drop_ends() {
        for (std::size_t i = 0; i < best_.size(); ++i) {
            const std::size_t shorter = std::min(best_[i].text.size(), best_[i].pattern.size());
            for (std::size_t size = shorter / 2; size > shorter / 100; size /= 2)
                for (const bool front : {false, true}) {
                    Cases cases = best_;
                    for (const auto part : parts)
                        (cases[i].*part).erase(front ? 0 : (cases[i].*part).size() - size, size);
                    if (attempt(cases)) return true;
                }
        }
        return false;
    }

    bool simplify_values() {
        Cases cases = best_;
        for (gen::Case& one : cases) one.values = 0;
        return attempt(cases);
    }

    // A match or a border often survives only if both of its copies lose a letter.
    bool drop_pairs() {
        const auto without = [](gen::Case one, std::size_t at) {
            at < one.text.size() ? one.text.erase(at, 1)
                                 : one.pattern.erase(at - one.text.size(), 1);
            return one;
        };
        for (std::size_t i = 0; i < best_.size(); ++i) {
            const std::string letters = best_[i].text + best_[i].pattern;
            for (std::size_t second = 1; second < letters.size(); ++second)
                for (std::size_t first = 0; first < second; ++first) {
                    Cases cases = best_;
                    cases[i] = without(without(cases[i], second), first);
                    if (letters[first] == letters[second] && attempt(cases)) return true;
                }
        }
        return false;
    }

    // Or only if all the copies of some piece lose one.
    bool shorten_copies() {
        for (std::size_t i = 0; i < best_.size(); ++i)
            for (std::size_t at = 0; at + 2 <= best_[i].text.size(); ++at) {
                const std::string piece = best_[i].text.substr(at, 2);
                Cases cases = best_;
                for (const auto part : parts)
                    cases[i].*part = tools::replaced(cases[i].*part, piece, piece.substr(1));
                if (attempt(cases)) return true;
            }
        return false;
    }

    // Merges `from` into `to`, or swaps the two, throughout the cases from `first` to `last`.
    bool rename(std::size_t first, std::size_t last, char from, char to, bool swap) {
        if (late_()) return false;
        Cases cases = best_;
        for (std::size_t i = first; i <= last; ++i)
            for (const auto part : parts)
                for (char& letter : cases[i].*part)
                    letter = letter == from ? to : swap && letter == to ? from : letter;
        return attempt(cases);
    }

    bool rename_letters() {
        std::set<std::size_t> ranks;
        for (const char letter : letters_of(best_)) ranks.insert(format_.alphabet.find(letter));
        for (const std::size_t rank : ranks)
            for (const char to : format_.alphabet.substr(0, rank))
                for (const bool swap : {false, true}) {
                    if (rename(0, best_.size() - 1, format_.alphabet[rank], to, swap)) return true;
                    for (std::size_t i = 0; i < best_.size(); ++i)
                        if (rename(i, i, format_.alphabet[rank], to, swap)) return true;
                }
        return false;
    }

    bool change_letters() {
        for (std::size_t i = 0; i < best_.size(); ++i)
            for (const auto part : parts)
                for (std::size_t at = 0; at < (best_[i].*part).size(); ++at)
                    for (const char to : format_.alphabet.substr(0, 2)) {
                        Cases cases = best_;
                        (cases[i].*part)[at] = to;
                        if (attempt(cases)) return true;
                    }
        return false;
    }

    const gen::Format& format_;
    Cases best_;
    Fails fails_;
    std::function<bool()> late_;
    std::set<std::size_t> tried_; // hashes of inputs
};

} // namespace judge
