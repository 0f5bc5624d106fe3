// Pairs the inputs in a folder with their answers, by the table `layouts` below.
#pragma once

#include "../../../common/tools/catalog/language.hpp"
#include "../system/settings.hpp"

#include <cctype>
#include <map>
#include <set>

namespace judge {

struct Pair {
    fs::path input, answer;                   // `answer` need not exist
    std::vector<fs::path> other_answers = {}; // by their names, each could be the answer too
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

inline bool has_ending(const fs::path& file, const std::string& list) {
    return file.has_extension() && contains(list + ' ', lowercase(file.extension()) + ' ');
}

inline bool is_archive(const fs::path& file) {
    return has_ending(file, ".zip .tar .gz .tgz .bz2 .xz .zst .7z .rar");
}

// A source, or a compiled program. It is never an input or an answer.
inline bool is_program(const fs::path& file) {
    return known_language(file) || is_compiled(file) ||
           has_ending(file,
                      ".h .hpp .cs .go .hs .js .kt .pas .php .pl .rb .rs .scala .sh .swift .ts");
}

namespace pairing {

using Words = std::vector<std::string>;
using Paths = std::vector<fs::path>;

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

inline bool is_one_of(const std::string& word, const Words& list) {
    return std::find(list.begin(), list.end(), lowercase(word)) != list.end();
}

inline const Words input_words = {"in", "inp", "input", "inputs", "dat"};

// Beside one of the sure words, an "output" is often what a program once printed.
inline const Words sure_words = words("ans answer expected exp"), output_words = {"out", "output"},
                   other_words = words("answers a correct sol ok outputs o");

// The surest come first.
inline const Words answer_words = [] {
    Words all = sure_words;
    for (const Words& more : {output_words, other_words})
        all.insert(all.end(), more.begin(), more.end());
    for (const std::string first : {"expected", "correct"})
        for (const std::string& output : output_words)
            for (const char* mark : {"", "_", "-", ".", " "})
                all.insert(all.end(),
                           {(first + mark).append(output), (output + mark).append(first)});
    return all;
}();

// Whether the first of two files that could be an input's answer counts, and the second does not.
inline bool wins_over(const fs::path& one, const fs::path& other, const fs::path& input) {
    const auto count = [](const Words& list, const fs::path& path) {
        const Words all = words_of(path.string());
        return std::count_if(all.begin(), all.end(),
                             [&](const std::string& word) { return is_one_of(word, list); });
    };
    return count(sure_words, one) > count(sure_words, other) &&
           count(output_words, other) > count(output_words, input) &&
           count(other_words, other) <= count(other_words, input);
}

// The names in which a word for "answer" replaces one of these words, where it follows `mark`.
inline Words changed(const std::string& name, const Words& old, const char* mark = "") {
    Words names;
    std::string before;
    for (const std::string& part : words_of(name)) {
        if (is_one_of(part, old) && ends_with(before, mark))
            for (const std::string& word : answer_words)
                names.push_back(std::string(name).replace(before.size(), part.size(), word));
        before += part;
    }
    return names;
}

inline Words same_name(const std::string& name) { return {name}; }
inline Words after_a_dot(const std::string& name) { return changed(name, input_words, "."); }
inline Words any_word(const std::string& name) {
    Words names = changed(name, input_words);
    if (is_one_of(fs::path(name).extension(), {".in", ".inp"}))
        for (const std::string& stem : changed(fs::path(name).stem(), input_words))
            names.insert(names.end(), {stem + ".ans", stem + ".out"});
    return names;
}
inline Words one_letter(const std::string& name) { return changed(name, {"i"}); }
inline Words added_ending(const std::string& name) { return after_a_dot(name + ".in"); }

enum class Place { twin, beside, subfolder };

// Where the answer lies, and the names that it may have.
struct Layout {
    Place place;
    Words (*names)(const std::string& input);
};

// Each row takes all the pairs that it finds, and leaves the other files to the rows below it. A
// file that is left over may be another answer.
const Layout layouts[] = {
    {Place::twin, same_name},      // in/NAME           out/NAME
    {Place::twin, any_word},       // in/1.in           out/1.out
    {Place::twin, added_ending},   // in/1              out/1.out
    {Place::beside, after_a_dot},  // 1.in, sum.in.1a   1.out, sum.out.1a
    {Place::beside, any_word},     // input1.txt        output1.txt
    {Place::beside, one_letter},   // I.1               O.1
    {Place::beside, added_ending}, // 01                01.a
    {Place::subfolder, any_word},  // 1.in              expected/1.out
};

// Like 1.in, sum.in.1a, input2.txt or in/2.txt, and unlike read_input.py or notes-in-english.txt.
inline bool is_named_as_input(const fs::path& file) {
    const auto ends_in_input = [](std::string name) {
        name.erase(name.find_last_not_of("0123456789._- ") + 1);
        return !name.empty() && is_one_of(words_of(name).back(), {"in", "inp", "input", "inputs"});
    };
    const std::string ending = lowercase(file.extension());
    if (ending.empty() || ending == ".txt" || is_number(ending.substr(1)))
        return ends_in_input(file.stem()) || ends_in_input(file.parent_path().filename());
    return ends_in_input(ending);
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
inline void collect(const fs::path& folder, std::set<fs::path> above, Paths& files) {
    if (!above.insert(fs::canonical(folder)).second) return;
    for (const fs::path& path : entries(folder)) {
        if (is_litter(path)) continue;
        if (fs::is_directory(path))
            collect(path, above, files);
        else
            files.push_back(path);
    }
}

inline fs::path whole(const fs::path& path) {
    return (fs::absolute(path) / "").lexically_normal().parent_path();
}

// Finds answers. All its paths are whole ones.
class Finder {
public:
    explicit Finder(const fs::path& folder) : above_(folder.parent_path().parent_path()) {}

    // The twin of in/ is out/, and that of in/more/ is out/more/. One letter makes no twin, since a
    // contest has folders from a/ to o/.
    Paths twins(const fs::path& folder) {
        if (folder == above_) return {};
        Paths all;
        for (const fs::path& twin : named(folder.parent_path(), any_word(folder.filename())))
            if (fs::is_directory(twin) && twin.filename().string().size() > 1) all.push_back(twin);
        for (const fs::path& twin : twins(folder.parent_path()))
            all.push_back(twin / folder.filename());
        return all;
    }

    // The best comes first.
    Paths answers(const fs::path& input, const Layout& layout) {
        Paths all;
        for (const fs::path& folder : folders_for(input, layout.place))
            for (const fs::path& file : named(folder, layout.names(input.filename())))
                if (!fs::is_directory(file) && !is_program(file) &&
                    (layout.place == Place::twin || lowercase(file.extension()) != ".in"))
                    all.push_back(file);
        return all;
    }

    // From every row.
    Paths answers(const fs::path& input) {
        Paths all;
        for (const Layout& layout : layouts)
            for (const fs::path& answer : answers(input, layout))
                if (!std::count(all.begin(), all.end(), answer)) all.push_back(answer);
        return all;
    }

private:
    // A subfolder that has an input of the same name holds other cases. One like out/ holds what a
    // program printed.
    Paths folders_for(const fs::path& input, Place place) {
        const fs::path home = input.parent_path();
        if (place != Place::subfolder) return place == Place::twin ? twins(home) : Paths{home};
        Paths all;
        for (const fs::path& folder : named(home, answer_words))
            if (const std::string name = lowercase(folder.filename());
                name.size() > 1 && !starts_with(name, "out") &&
                !fs::exists(folder / input.filename()))
                all.push_back(folder);
        return all;
    }

    // Capitals count only where a folder has a name in both ways.
    Paths named(const fs::path& folder, const Words& names) {
        if (names.empty()) return {};
        if (!listed_.count(folder))
            for (const fs::path& path : entries(folder))
                listed_[folder].emplace(lowercase(path.filename()), path);
        const auto& listed = listed_[folder];
        Paths found;
        for (const std::string& name : names) {
            const std::size_t alike = listed.count(lowercase(name));
            if (alike > 1 && fs::exists(folder / name))
                found.push_back(folder / name);
            else if (alike > 0)
                found.push_back(listed.lower_bound(lowercase(name))->second);
        }
        return found;
    }

    fs::path above_; // no twin is looked for this far up
    std::map<fs::path, std::multimap<std::string, fs::path>> listed_;
};

// The first answer that the rows find for each input.
inline std::map<fs::path, fs::path> first_answers(const Paths& files, Finder& finder) {
    std::map<fs::path, fs::path> answer_of;
    std::set<fs::path> answers;
    for (const Layout& layout : layouts) {
        Paths second_best; // this row may still find that one is an input
        for (const fs::path& file : files) {
            if (answer_of.count(file) || answers.count(file)) continue;
            const Paths found = finder.answers(file, layout);
            if (found.empty() || is_program(file)) continue;
            for (const fs::path& answer : found) {
                if (answer_of.count(answer)) continue;
                if (answer_of.emplace(file, answer).second)
                    answers.insert(answer);
                else
                    second_best.push_back(answer);
            }
        }
        for (const fs::path& file : second_best)
            if (!answer_of.count(file)) answers.insert(file);
    }
    return answer_of;
}

// All the files that could be each input's answer, but none that belongs to another case.
inline std::map<fs::path, Paths> possible_answers(const Paths& files, Finder& finder) {
    const std::map<fs::path, fs::path> first = first_answers(files, finder);
    std::set<fs::path> taken;
    for (const auto& [input, answer] : first) taken.insert({input, answer});
    std::map<fs::path, Paths> all;
    for (const auto& [input, answer] : first) {
        all[input] = {answer};
        for (const fs::path& other : finder.answers(input))
            if (!taken.count(other) &&
                !(other.parent_path() == input.parent_path() && is_named_as_input(other)))
                all[input].push_back(other);
    }
    return all;
}

} // namespace pairing

// Takes a folder, or one input file.
inline Pairing pair_files(const fs::path& place) {
    using namespace pairing;
    if (!fs::exists(place)) return {};
    const bool alone = !fs::is_directory(place);
    if (alone && is_archive(place)) return {{}, {place}};
    const fs::path folder = alone ? place.parent_path() : place, top = whole(folder / ".");
    const auto as_typed = [&](const fs::path& file) {
        const fs::path inside = file.lexically_relative(top);
        return *inside.begin() == ".." ? file : folder / inside;
    };
    Paths files;
    if (!alone) collect(top, {}, files);
    for (const fs::path& file : alone ? entries(top) : Paths()) // some answers may be theirs
        if (file.extension() == place.extension()) files.push_back(file);
    std::sort(files.begin(), files.end(),
              [](const auto& a, const auto& b) { return natural_key(a) < natural_key(b); });

    Finder finder(top);
    std::map<fs::path, Paths> answers_of = possible_answers(files, finder);
    std::set<fs::path> answers, answer_folders;
    std::set<std::string> paired_series;
    for (const auto& [input, found] : answers_of) {
        answers.insert(found.begin(), found.end());
        for (const fs::path& answer : found)
            if (answer.parent_path() != input.parent_path())
                answer_folders.insert(answer.parent_path());
        paired_series.insert(series(input));
    }

    // An input whose answer is missing is a case too, and will fail.
    Pairing result;
    for (const fs::path& file : alone ? Paths{whole(place)} : files) {
        const bool marker = (file.extension() == ".err" || file.extension() == ".lenient") &&
                            fs::exists(with_extension(file, ".in"));
        if (!alone && (answers.count(file) || marker)) continue;
        const Paths twins = finder.twins(file.parent_path());
        if (!twins.empty() && !is_archive(file))
            answers_of.emplace(file, Paths{twins[0] / file.filename()});
        if ((alone && !has_ending(file, '.' + joined(answer_words, " ."))) ||
            paired_series.count(series(file)) ||
            (is_named_as_input(file) && !answer_folders.count(file.parent_path())))
            answers_of.emplace(file, Paths{with_extension(file, ".out")});
        if (!answers_of.count(file) || is_program(file)) {
            result.left_out.push_back(as_typed(file));
            continue;
        }
        const Paths& found = answers_of[file];
        Paths best;
        for (const fs::path& answer : found)
            if (std::none_of(found.begin(), found.end(),
                             [&](const fs::path& one) { return wins_over(one, answer, file); }))
                best.push_back(as_typed(answer));
        result.pairs.push_back({as_typed(file), best[0], {best.begin() + 1, best.end()}});
    }
    return result;
}

} // namespace judge
