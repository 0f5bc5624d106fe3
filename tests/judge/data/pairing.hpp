// Pairs the inputs in a folder with their answers, by the table `layouts` below.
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

inline bool is_archive(const fs::path& file) {
    return file.has_extension() && contains(".zip .tar .gz .tgz .bz2 .xz .zst .7z .rar ",
                                            lowercase(file.extension().string()) + ' ');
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

// Beside any other answer, an "output" is often what a program once printed.
inline const Words sure_words = [] {
    Words all = words("ans answer answers a expected exp correct sol ok");
    for (const std::string sure : {"expected", "correct"})
        for (const std::string output : {"out", "output"})
            for (const char* mark : {"", "_", "-", ".", " "})
                all.insert(all.end(), {(sure + mark).append(output), (output + mark).append(sure)});
    return all;
}();

// The surest come first.
inline const Words answer_words = [] {
    Words all = sure_words;
    all.insert(all.end(), {"out", "output", "outputs", "o"});
    return all;
}();

// Whether the answer's path has a sure word that the input's path lacks.
inline bool is_sure(const Pair& pair) {
    const auto count_in = [](const fs::path& path) {
        const Words all = words_of(path.string());
        return std::count_if(all.begin(), all.end(),
                             [](const std::string& word) { return is_one_of(word, sure_words); });
    };
    return count_in(pair.answer) > count_in(pair.input);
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

// Each row takes all the pairs that it finds, and leaves the other files to the rows below it.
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
                if (!fs::is_directory(file) && !is_compiled(file) &&
                    (layout.place == Place::twin || lowercase(file.extension()) != ".in"))
                    all.push_back(file);
        return all;
    }

    // Those that have a sure name, from every row.
    Paths sure_answers(const fs::path& input) {
        Paths all;
        for (const Layout& layout : layouts)
            for (const fs::path& answer : answers(input, layout))
                if (is_sure({input, answer})) all.push_back(answer);
        return all;
    }

private:
    // A subfolder that has an input of the same name holds other cases.
    Paths folders_for(const fs::path& input, Place place) {
        const fs::path home = input.parent_path();
        if (place != Place::subfolder) return place == Place::twin ? twins(home) : Paths{home};
        Paths all;
        for (const fs::path& folder : named(home, sure_words))
            if (folder.filename().string().size() > 1 && !fs::exists(folder / input.filename()))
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
    if (alone)
        files = {whole(place)};
    else
        collect(top, {}, files);
    std::sort(files.begin(), files.end(),
              [](const auto& a, const auto& b) { return natural_key(a) < natural_key(b); });

    Finder finder(top);
    std::map<fs::path, fs::path> answer_of;
    std::set<fs::path> answers, twins_used;
    std::set<std::string> paired_series;
    for (const Layout& layout : layouts) {
        Paths second_best; // this row may still find that one is an input
        for (const fs::path& file : files) {
            if (answer_of.count(file) || answers.count(file)) continue;
            for (const fs::path& answer : finder.answers(file, layout)) {
                if (answer_of.count(answer)) continue;
                if (answer_of.emplace(file, answer).second)
                    answers.insert(answer);
                else
                    second_best.push_back(answer);
                if (layout.place == Place::twin) twins_used.insert(answer.parent_path());
                paired_series.insert(series(file));
            }
        }
        for (const fs::path& file : second_best)
            if (!answer_of.count(file)) answers.insert(file);
    }

    // The surer name wins, whichever row found it.
    for (auto& [input, answer] : answer_of) {
        if (is_sure({input, answer})) continue;
        for (const fs::path& surer : finder.sure_answers(input)) {
            if (answer_of.count(surer) || is_named_as_input(surer)) continue;
            if (!answers.insert(surer).second) continue;
            answer = surer;
            break;
        }
    }

    // An input whose answer is missing is a case too, and will fail.
    Pairing result;
    for (const fs::path& file : files) {
        const bool marker = (file.extension() == ".err" || file.extension() == ".lenient") &&
                            fs::exists(with_extension(file, ".in"));
        if (answers.count(file) || (marker && !alone)) continue;
        const Paths twins = finder.twins(file.parent_path());
        if (!twins.empty() && !is_archive(file))
            answer_of.emplace(file, twins[0] / file.filename());
        if (alone || paired_series.count(series(file)) ||
            (is_named_as_input(file) && !twins_used.count(file.parent_path())))
            answer_of.emplace(file, with_extension(file, ".out"));
        if (answer_of.count(file))
            result.pairs.push_back({as_typed(file), as_typed(answer_of[file])});
        else
            result.left_out.push_back(as_typed(file));
    }
    return result;
}

} // namespace judge
