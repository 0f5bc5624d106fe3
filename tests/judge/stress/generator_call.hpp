// What GEN= says: a path, and then any arguments.
#pragma once

#include "../../../common/tools/catalog/language.hpp"
#include "../../../common/tools/support/tokens.hpp"
#include "../languages/source.hpp"
#include "../system/process.hpp"

namespace judge {

struct GeneratorCall {
    // A path may have spaces, so we take the longest start that names a file.
    explicit GeneratorCall(const std::string& typed) : file(typed) {
        std::error_code missing;
        while (!fs::is_regular_file(file, missing) && contains(file, " "))
            file.erase(file.rfind(' '));
        const bool found = fs::is_regular_file(file, missing);
        const std::string rest = typed.substr(found ? file.size() : 0);
        if (const std::size_t at = rest.find_first_of("|&;<>$`'\""); at != std::string::npos)
            throw std::runtime_error("GEN is one file and its arguments. No shell reads it, so it "
                                     "cannot have the mark " +
                                     rest.substr(at, 1));
        if (!found) throw cannot_read(typed);
        arguments = words(rest);
        uses_testlib = is_compiled(file) ? contains(read_file(file), "registerGen")
                                         : language_of(file) == Language::cpp &&
                                               has(tokens_of(source_text(file)), {"registerGen"});
    }

    // testlib counts its parameters from the front, and takes a word after an option as its value.
    // So there the seed goes before the first option, or last.
    Command with(std::uint64_t seed) const {
        const auto is_an_option = [](const std::string& word) {
            return word[0] == '-' && std::isalpha(word[starts_with(word, "--") ? 2 : 1] & 0xff);
        };
        Command all = arguments;
        all.insert(uses_testlib ? std::find_if(all.begin(), all.end(), is_an_option) : all.begin(),
                   std::to_string(seed));
        return all;
    }

    // For the user.
    std::string how_to_repeat(std::uint64_t seed) const {
        std::string line;
        for (const std::string& word : with(seed)) line += ' ' + shell_word(word);
        return "To make this input again, run " + file + " with:" + line + '\n';
    }

    std::string file;
    Command arguments;
    bool uses_testlib;
};

} // namespace judge
