// Finds the cases to judge. tests/README.md says what each file of a case means.
#pragma once

#include "../../common/decoder.hpp"
#include "settings.hpp"

namespace judge {

using Cases = std::vector<fs::path>; // the .in files

inline bool must_be_refused(const fs::path& input) {
    return fs::exists(with_extension(input, ".err"));
}

inline bool judge_could_send(const fs::path& input) {
    return !must_be_refused(input) && !fs::exists(with_extension(input, ".lenient"));
}

// An .out file that Notepad or PowerShell gave a byte-order mark is decoded as input would be.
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

// Takes a folder, or one .in file.
inline Cases cases_in(const fs::path& place) {
    Cases cases;
    for (const fs::path& path : fs::is_regular_file(place) ? Cases{place} : entries(place))
        if (path.extension() == ".in") cases.push_back(path);
    return cases;
}

// The stored cases, then the generated ones.
inline Cases own_cases(const std::string& name) {
    Cases cases = cases_in(fs::path("testdata") / name);
    for (const fs::path& generated : cases_in(build_folder() / "cases" / name))
        cases.push_back(generated);
    return cases;
}

inline Cases only_sendable(Cases cases) {
    cases.erase(std::stable_partition(cases.begin(), cases.end(), judge_could_send), cases.end());
    return cases;
}

} // namespace judge
