// Writes one solution's cases at its judge's full size, the same on every machine.
// Usage: generate NAME FOLDER
#include "../../common/tools/files.hpp"
#include "small.hpp"

#include <iostream>

namespace {

using namespace gen;
namespace fs = tools::fs;

struct Shape {
    const char* name;
    bool for_editions; // they share their problem's code, so a few shapes do
    Case (*make)(Random&, std::size_t n, std::size_t m);
};

Case with_piece(Random& random, const std::string& text, std::size_t m) {
    return {text, piece_of(random, text, m)};
}

const Shape shapes[] = {
    {"one-letter", true,
     [](Random&, auto n, auto m) {
         return Case{std::string(n, 'a'), std::string(m, 'a')};
     }},
    {"last-letter-differs", false,
     [](Random&, auto n, auto m) {
         return Case{lone_b(n, n - 1), lone_b(m, m - 1)};
     }},
    {"middle-letter-differs", true,
     [](Random&, auto n, auto m) {
         return Case{std::string(n, 'a'), lone_b(m, m / 2)};
     }},
    {"fibonacci", true,
     [](Random& r, auto n, auto m) { return with_piece(r, fibonacci(n), m / 10); }},
    {"thue-morse", false,
     [](Random& r, auto n, auto m) { return with_piece(r, thue_morse(n), m / 100); }},
    {"random-2-letters", false,
     [](Random& r, auto n, auto) { return with_piece(r, random_word(r, n, 2), 16); }},
    {"random-4-letters", false,
     [](Random& r, auto n, auto) { return with_piece(r, random_word(r, n, 4), 10); }},
    {"random-26-letters", false,
     [](Random& r, auto n, auto) { return with_piece(r, random_word(r, n, 26), 3); }},
    {"near-periodic", false,
     [](Random& r, auto n, auto m) { return with_piece(r, near_periodic(r, n, 30, 3), m / 10); }},
    {"match-at-the-very-end", true,
     [](Random& r, auto n, auto m) {
         const std::string text = random_word(r, n, 26);
         return Case{text, text.substr(n - m)};
     }},
};

void save(const fs::path& stem, const std::string& input, const std::string& output) {
    tools::write_file(stem.string() + ".in", input);
    tools::write_file(stem.string() + ".out", output);
}

void save(const fs::path& stem, const Format& format, const std::vector<Case>& cases) {
    save(stem, format.input(cases), format.output(cases));
}

// Values from the whole range, with the match at the end of each case.
void save_random_arrays(Random& random, const fs::path& stem, int count) {
    std::string input = std::to_string(count) + '\n', output;
    for (int i = 0; i < count; ++i) {
        std::vector<int> text(1000000);
        for (int& value : text) value = static_cast<int>(random.below(2000001)) - 1000000;
        const std::vector<int> pattern(text.end() - 10000 + i, text.end());
        input += write_arrays(text, pattern);
        output += first_start(occurrences(text, pattern), 1);
    }
    save(stem, input, output);
}

// Larger than the memory limit. No match spans two blocks, since each ends in a letter of its own.
void save_long_haystack(Random& random, const fs::path& stem) {
    const std::string block = random_word(random, 999999, 26) + '_', needle = block.substr(500, 4);
    const Numbers starts = occurrences(block, needle);
    std::string input = "4\n" + needle + '\n', output;
    for (std::size_t i = 0; i < 36; ++i) {
        input += block;
        output += one_per_line(starts, i * block.size());
    }
    save(stem, input + '\n', output);
}

// The cases that only one format has.
void save_specials(Random& random, const std::string& name, const Format& format,
                   const fs::path& folder) {
    if (name == "integer-subarray") {
        save_random_arrays(random, folder / "random-values", 1);
        save_random_arrays(random, folder / "more-input-than-memory", 5);
    } else if (name == "cyclic-substring") {
        const std::string ring = random_word(random, format.longest_text, 2);
        const std::string turned = ring.substr(ring.size() - 1) + ring.substr(0, ring.size() - 1);
        save(folder / "whole-rotation", format,
             {{ring, turned}, {ring, with_defect(turned, turned.size() - 1)}});
    } else if (name == "all-occurrences") {
        const std::string text(format.longest_text, 'a');
        save(folder / "match-everywhere", format, {{text, "a"}, {text, text}});
    } else if (name == "spoj-nhay") {
        save_long_haystack(random, folder / "more-input-than-memory");
    } else if (name == "poj-2406") {
        save(folder / "kattis-size", format, {{repeated("abaab", 2000000), ""}});
        tools::write_file(folder / "kattis-size.lenient", "Kattis allows twice POJ's length.\n");
    }
}

void generate(const std::string& name, const Format& format, const fs::path& folder) {
    Random random(1977);
    const std::size_t n = format.longest_text,
                      m = std::min(n / 2, format.longest_pattern ? format.longest_pattern : n);
    const bool is_problem = fs::exists(fs::path("problems") / name);
    for (const Shape& shape : shapes) {
        if (!is_problem && !shape.for_editions) continue;
        Case one = shape.make(random, n, m);
        if (format.longest_pattern == 0) { // the shape must show in the one word
            if (one.text == std::string(n, 'a') && one.pattern != std::string(m, 'a'))
                one.text = lone_b(n, n / 2);
            if (shape.name == std::string("match-at-the-very-end"))
                one.text = one.pattern + one.pattern;
            one.pattern.clear();
        }
        save(folder / shape.name, format, {one});
    }
    if (format.frame != Frame::one_case) {
        std::vector<Case> tiny(2000);
        for (Case& one : tiny) one = small_case(random, format, 12);
        save(folder / "many-tiny-cases", format, tiny);
    }
    save_specials(random, name, format, folder);
}

} // namespace

int main(int argc, char** argv) try {
    if (argc != 3) throw std::runtime_error("usage: generate NAME FOLDER");
    fs::create_directories(argv[2]);
    const auto format = formats().find(argv[1]);
    if (format != formats().end()) generate(argv[1], format->second, argv[2]);
} catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
