// Pairs the inputs in a folder with their answers, however the files are named.
//
// To get the path of an answer, take the path of its input. Change each word for "input" to a word
// for "answer", or add such a word at the end.
#pragma once

#include "../system/settings.hpp"

#include <cctype>
#include <map>
#include <set>

namespace judge {

struct Pair {
    fs::path input, answer; // `answer` need not exist
};

struct Pairing {
    std::vector<Pair> pairs;        // in natural order
    std::vector<fs::path> left_out; // files that belong to no case
};

// Hidden files, and those that an editor, Windows or a Mac leaves beside the real ones.
inline bool is_litter(const fs::path& path) {
    const std::string name = path.filename();
    return starts_with(name, ".") || ends_with(name, "~") || ends_with(name, "Zone.Identifier") ||
           name == "__MACOSX";
}

namespace pairing {

using Words = std::vector<std::string>;

// The runs of letters, of digits and of other marks. A capital may start a word.
inline Words words_of(const std::string& name) {
    const auto kind = [](unsigned char c) { return std::isalpha(c) ? 1 : std::isdigit(c) ? 2 : 0; };
    Words words;
    for (std::size_t i = 0; i < name.size(); ++i) {
        if (i == 0 || kind(name[i]) != kind(name[i - 1]) ||
            (std::isupper(name[i] & 0xff) && std::islower(name[i - 1] & 0xff)))
            words.emplace_back();
        words.back() += name[i];
    }
    return words;
}

inline bool is_number(const std::string& word) { return std::isdigit(word[0] & 0xff); }

inline bool means_input(const std::string& word) {
    return contains(" in inp input inputs i dat ", ' ' + lowercase(word) + ' ') && word != " ";
}

// Lower is surer: beside an .ans, an .out is often a program's own output. npos for other words.
inline std::size_t answer_rank(const std::string& word) {
    const std::string ranked = " ans answer answers a expected sol ok out output outputs o ";
    return word == " " ? std::string::npos : ranked.find(' ' + lowercase(word) + ' ');
}
inline bool means_answer(const std::string& word) { return answer_rank(word) != std::string::npos; }

// What an input and its answer have in common.
inline std::string outline(const Words& words) {
    std::string text;
    for (const std::string& word : words)
        text += means_input(word) || means_answer(word) ? "*" : lowercase(word);
    return text;
}

// How far `answer` is from `input`, where their outlines agree; npos if it cannot be its answer.
// The last word that says either must be among those changed, so that a.in does not answer i.in.
inline std::size_t distance(const Words& input, const Words& answer) {
    std::size_t changed = 0, rank = std::string::npos;
    for (std::size_t i = 0; i < input.size(); ++i) {
        if (lowercase(input[i]) == lowercase(answer[i])) {
            changed += input[i] != answer[i]; // so an exact name wins
            if (means_input(input[i]) || means_answer(input[i])) rank = std::string::npos;
            continue;
        }
        if (!means_input(input[i]) || !means_answer(answer[i])) return std::string::npos;
        ++changed;
        rank = answer_rank(answer[i]);
    }
    return rank == std::string::npos ? rank : 100 * changed + rank;
}

// With its numbers padded, a path sorts as people expect: 2 before 10.
inline std::string natural_key(const fs::path& path) {
    std::string key;
    for (const std::string& word : words_of(path.string()))
        key += std::string(is_number(word) ? 20 - std::min<std::size_t>(word.size(), 20) : 0, '0') +
               lowercase(word);
    return key + path.string();
}

// What the inputs of one series share.
inline std::string series(const fs::path& path) {
    std::string text;
    for (const std::string& word : words_of(path.string())) text += is_number(word) ? "#" : word;
    return lowercase(text);
}

// Passes over litter, and over a link back to a folder on the way down.
inline void collect(const fs::path& folder, int depth, std::set<fs::path> above,
                    std::vector<fs::path>& files) {
    if (depth == 0 || !above.insert(fs::canonical(folder)).second) return;
    for (const fs::path& path : entries(folder)) {
        if (is_litter(path)) continue;
        if (fs::is_directory(path))
            collect(path, depth - 1, above, files);
        else
            files.push_back(path);
    }
}

// In natural order.
inline std::vector<fs::path> files_under(const fs::path& folder, int depth) {
    std::vector<fs::path> files;
    collect(folder, depth, {}, files);
    std::sort(files.begin(), files.end(),
              [](const auto& a, const auto& b) { return natural_key(a) < natural_key(b); });
    return files;
}

inline fs::path whole(const fs::path& path) {
    return (fs::absolute(path) / "").lexically_normal().parent_path();
}

// The files that could be answers: all under `root`, down to a depth.
class Answers {
public:
    Answers(const fs::path& root, int depth) : root_(root) {
        for (const fs::path& file : files_under(root, depth))
            by_outline_[outline(words(file))].push_back(file);
    }

    // The best comes first.
    std::vector<fs::path> of(const fs::path& input) const {
        std::multimap<std::size_t, fs::path> found;
        for (const std::string added : {"", ".in"}) {
            const Words wanted = words(input.string() + added);
            const auto alike = by_outline_.find(outline(wanted));
            if (alike == by_outline_.end()) continue;
            for (const fs::path& file : alike->second)
                if (const std::size_t far = distance(wanted, words(file)); far != std::string::npos)
                    found.emplace(far, file);
        }
        std::vector<fs::path> ranked;
        for (const auto& [far, file] : found) ranked.push_back(file);
        return ranked;
    }

private:
    Words words(const fs::path& file) const {
        return words_of(whole(file).lexically_relative(whole(root_)).string());
    }

    fs::path root_;
    std::map<std::string, std::vector<fs::path>> by_outline_;
};

// Answers lie in the folder of their inputs. If none does, they lie beside it or beside its
// parent, whichever is named for inputs.
inline Answers answers_for(const std::vector<fs::path>& inputs, fs::path folder, int depth) {
    Answers answers(folder, depth);
    const auto is_answered = [&](const fs::path& input) { return !answers.of(input).empty(); };
    for (int up = 1; up <= 2 && std::none_of(inputs.begin(), inputs.end(), is_answered); ++up) {
        const Words name = words_of(whole(folder).filename().string());
        folder = whole(folder).parent_path();
        if (std::any_of(name.begin(), name.end(), means_input)) answers = {folder, depth + up};
    }
    return answers;
}

} // namespace pairing

inline bool is_archive(const fs::path& file) {
    return file.has_extension() && contains(".zip .tar .gz .tgz .bz2 .xz .zst .7z .rar ",
                                            lowercase(file.extension().string()) + ' ');
}

// Takes a folder, or one input file.
inline Pairing pair_files(const fs::path& place) {
    using namespace pairing;
    if (!fs::exists(place)) return {};
    if (is_archive(place) && !fs::is_directory(place)) return {{}, {place}};
    const bool alone = !fs::is_directory(place);
    const std::vector<fs::path> files = alone ? std::vector{place} : files_under(place, -1);
    int depth = 1; // of the deepest file
    for (const fs::path& file : files)
        depth = std::max<int>(depth, 1 + copies(file.lexically_relative(place).string(), "/"));
    const Answers answers = answers_for(files, alone ? whole(place).parent_path() : place, depth);

    std::set<fs::path> used;
    std::set<std::string> paired_series;
    for (const fs::path& file : files) {
        const std::vector<fs::path> found = answers.of(file);
        if (!found.empty()) paired_series.insert(series(file));
        used.insert(found.begin(), found.end());
    }
    Pairing result;
    for (const fs::path& file : files) {
        const bool marker = (file.extension() == ".err" || file.extension() == ".lenient") &&
                            fs::exists(with_extension(file, ".in"));
        if (!alone && (marker || used.count(file))) continue;
        // An input whose answer is missing is a case too, and will fail.
        const std::vector<fs::path> found = answers.of(file);
        if (alone || paired_series.count(series(file)) || lowercase(file.extension()) == ".in")
            result.pairs.push_back({file, found.empty() ? with_extension(file, ".out") : found[0]});
        else
            result.left_out.push_back(file);
    }
    return result;
}

} // namespace judge
