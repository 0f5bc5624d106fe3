// The cases to judge: pairs of files, and recipes. tests/README.md says what each file means.
#pragma once

#include "../../common/io/decoder.hpp"
#include "../../common/tools/catalog.hpp"
#include "../generators/cases.hpp"
#include "../wrong/gather/wrong.hpp"
#include "data/pairing.hpp"

namespace judge {

const std::uint64_t usual_seed = 1977;

struct TestCase {
    Pair files;                      // for a generated case, where it is saved if it fails
    std::function<gen::File()> make; // empty for a stored case

    std::string name() const { return make ? files.input.stem().string() : files.input.string(); }
    bool has_marker(const char* ending) const {
        return !make && fs::exists(with_extension(files.input, ending));
    }
    bool judge_could_send() const { return !has_marker(".err") && !has_marker(".lenient"); }
};

using Cases = std::vector<TestCase>;

// The judge's own, if it differs from its file's. Null if nobody has described it.
inline const gen::Format* format_of(const Choice& choice) {
    for (const std::string& name : {choice.target.id, choice.solution.name})
        if (gen::formats().count(name)) return &gen::formats().at(name);
    return nullptr;
}

inline bool is_utf16(const std::string& bytes) {
    return starts_with(bytes, "\xff\xfe") || starts_with(bytes, "\xfe\xff") ||
           bytes.find('\0') != std::string::npos;
}

// Whether it holds more than ASCII text with LF or CRLF, after a byte-order mark or none.
inline bool saved_oddly(const std::string& bytes) {
    for (std::size_t i = starts_with(bytes, "\xef\xbb\xbf") ? 3 : 0; i < bytes.size(); ++i) {
        const char letter = bytes[i];
        if (letter >= ' ' && letter <= '~') continue;
        if (letter != '\n' && letter != '\t' && bytes.compare(i, 2, "\r\n") != 0) return true;
    }
    return false;
}

// An answer that Notepad or PowerShell gave a byte-order mark is decoded as input would be.
inline std::string read_answer(const fs::path& path) {
    std::string bytes = read_file(path);
    if (!starts_with(bytes, "\xef\xbb\xbf") && !starts_with(bytes, "\xff\xfe") &&
        !starts_with(bytes, "\xfe\xff"))
        return bytes;
    struct Bytes : io::Source {
        std::istringstream in;
        std::size_t read(char* into, std::size_t room) override {
            return in.read(into, static_cast<std::streamsize>(room)).gcount();
        }
    } source;
    source.in.str(bytes);
    io::Decoder decoder(source);
    std::string text;
    for (std::size_t size = 1; size > 0;) text += decoder.next(size);
    if (decoder.fault()) throw std::runtime_error(path.string() + " has " + decoder.fault());
    return text;
}

inline Cases as_cases(const std::vector<Pair>& pairs) {
    Cases cases;
    for (const Pair& pair : pairs) cases.push_back({pair, nullptr});
    return cases;
}

inline Cases stored_cases(const Solution& solution) {
    return as_cases(pair_files(fs::path("testdata") / solution.name).pairs);
}

// What lies in testdata/ and is never judged: files without a partner, and folders without a
// solution.
inline std::vector<fs::path> stray_files() {
    std::set<fs::path> names;
    for (const Solution& solution : solutions()) names.insert(solution.name);
    std::vector<fs::path> stray;
    for (const fs::path& path : entries("testdata")) {
        if (names.count(path.filename()))
            for (const fs::path& file : pair_files(path).left_out) stray.push_back(file);
        else if (!starts_with(path.filename(), "."))
            stray.push_back(path);
    }
    return stray;
}

// The small traps come first, since a failure on them is the easiest to read.
inline Cases generated_cases(const Choice& choice, std::uint64_t seed = usual_seed) {
    const gen::Format* const format = format_of(choice);
    if (!format) return {};
    Cases cases;
    for (const auto& recipes : {gen::traps(*format, all_mistakes(), seed),
                                gen::shapes(*format, !choice.solution.is_edition())}) {
        for (const gen::Recipe& recipe : recipes) {
            const fs::path input = build_folder() / "cases" / choice.asked / (recipe.name + ".in");
            cases.push_back({{input, with_extension(input, ".out")}, [=] {
                                 gen::Random random(seed);
                                 return recipe.make(*format, random);
                             }});
        }
    }
    return cases;
}

inline Cases own_cases(const Choice& choice) {
    Cases cases = stored_cases(choice.solution);
    for (const TestCase& generated : generated_cases(choice)) cases.push_back(generated);
    return cases;
}

inline Cases only_sendable(Cases cases) {
    const auto sendable = [](const TestCase& one) { return one.judge_could_send(); };
    cases.erase(std::stable_partition(cases.begin(), cases.end(), sendable), cases.end());
    return cases;
}

} // namespace judge
