// Step 1: finds the cases. tests/README.md says what each kind of file means.
#pragma once

#include "../../common/tools/catalog/catalog.hpp"
#include "../generators/format.hpp"
#include "data/encodings.hpp"
#include "data/pairing.hpp"

namespace judge {

struct TestCase {
    Pair files;              // a generated case has none, unless it fails and is saved
    gen::Recipe recipe = {}; // for a generated case, with the next two
    const gen::Format* format = nullptr;
    std::uint64_t seed = 0;
    bool has_our_answer = false; // it had none, so the format gave one

    bool is_generated() const { return format != nullptr; }
    std::string name() const { return is_generated() ? recipe.name : files.input.string(); }
    bool has_answer() const {
        return is_generated() || (fs::exists(files.answer) && !is_compiled(files.answer));
    }
    // For a failure. The answer may be at fault, or may belong to another input.
    std::string name_with_answer() const {
        const bool stored = !is_generated() && has_answer() && !has_our_answer;
        return name() + (stored ? " (answer: " + files.answer.string() + ')' : "");
    }
    bool has_marker(const char* ending) const {
        return !is_generated() && fs::exists(with_extension(files.input, ending));
    }
    bool judge_could_send() const { return !has_marker(".err") && !has_marker(".lenient"); }
    gen::File make() const {
        gen::Random random(seed);
        return recipe.make(*format, random);
    }
};

using Cases = std::vector<TestCase>;

const std::size_t bytes_of_a_tiny_input = 1000;

inline void require_one_answer(const Pair& pair) {
    for (const fs::path& other : pair.other_answers)
        if (words(read_decoded(other)) != words(read_decoded(pair.answer)))
            throw std::runtime_error(pair.input.string() +
                                     " has two answers that differ, so there " +
                                     "is no verdict. Keep only one of them:\n    " +
                                     pair.answer.string() + "\n    " + other.string());
}

// The tiny ones come first, since a TLE ends the judging.
inline Cases as_cases(const std::vector<Pair>& pairs) {
    Cases cases;
    for (const Pair& pair : pairs) require_one_answer(pair), cases.push_back({pair});
    std::stable_partition(cases.begin(), cases.end(), [](const TestCase& one) {
        std::error_code no_size;
        return fs::file_size(one.files.input, no_size) <= bytes_of_a_tiny_input;
    });
    return cases;
}

// Each name that P takes may have a folder.
inline std::set<fs::path> folders_of(const Solution& solution) {
    std::set<fs::path> folders = {in_project("testdata") / solution.name};
    for (const Target& target : solution.targets)
        if (!target.id.empty()) folders.insert(in_project("testdata") / target.id);
    return folders;
}

inline Pairing stored_files(const Solution& solution) {
    Pairing all;
    for (const fs::path& folder : folders_of(solution)) {
        const auto [pairs, left_out] = pair_files(folder);
        all.pairs.insert(all.pairs.end(), pairs.begin(), pairs.end());
        all.left_out.insert(all.left_out.end(), left_out.begin(), left_out.end());
    }
    return all;
}

// The inputs under a folder where no case is looked for.
inline std::vector<fs::path> misplaced_inputs(const fs::path& folder) {
    std::vector<fs::path> inputs;
    for (const Pair& pair : pair_files(folder).pairs) inputs.push_back(pair.input);
    return inputs;
}

inline Cases stored_cases(const Solution& solution) {
    return as_cases(stored_files(solution).pairs);
}

// What DATA= names.
inline Pairing files_at(const fs::path& data) {
    if (!fs::exists(data)) throw cannot_read(data);
    Pairing found = pair_files(data);
    if (!found.pairs.empty()) return found;
    for (const fs::path& file : found.left_out)
        if (is_archive(file))
            throw std::runtime_error("DATA: " + file.string() + " is an archive; unpack it first");
    throw std::runtime_error("DATA: no case at " + data.string() +
                             "; an input and its answer are named like 1.in and 1.out");
}

inline Cases only_sendable(const Cases& all) {
    Cases cases;
    for (const TestCase& one : all)
        if (one.judge_could_send()) cases.push_back(one);
    return cases;
}

} // namespace judge
