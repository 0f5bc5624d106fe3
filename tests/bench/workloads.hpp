// The texts and patterns that the searches are timed on.
#pragma once

#include "../generators/words.hpp"

namespace bench {

struct Workload {
    std::string name, text, pattern;
};

inline std::vector<Workload> workloads(const std::string& english, std::uint64_t seed) {
    const std::size_t n = 1000000;
    gen::Random random(seed);
    std::vector<Workload> all;
    const auto add_pieces = [&](const std::string& name, const std::string& text,
                                std::initializer_list<std::size_t> sizes) {
        for (const std::size_t m : sizes)
            all.push_back({name, text, gen::piece_of(random, text, m)});
    };
    add_pieces("random, 26 letters", gen::random_word(random, n, 26), {3, 16, 200, 500000});
    add_pieces("random, 4 letters", gen::random_word(random, n, 4), {3, 16, 1000});
    add_pieces("random, 2 letters", gen::random_word(random, n, 2), {8, 32, 10000});
    const std::string prose = gen::repeated(english, n);
    all.push_back({"English, \"the\"", prose, "the"});
    add_pieces("English", prose, {8, 24, 100});
    const std::string one_letter(n, 'a');
    for (const std::size_t m : {10, 1000}) {
        all.push_back({"a..a for a..ab", one_letter, gen::lone_b(m, m - 1)});
        all.push_back({"a..a for a..b..a", one_letter, gen::lone_b(m, m / 3)});
    }
    for (const std::size_t m : {3, 500000})
        all.push_back({"a..a for a..a", one_letter, std::string(m, 'a')});
    const std::string periodic = gen::repeated("abaabbab" + gen::random_word(random, 5, 2), n);
    all.push_back(
        {"periodic, defect in text", gen::with_defect(periodic, n / 2), periodic.substr(0, 100)});
    all.push_back({"periodic, defect in pattern", periodic,
                   gen::with_defect(periodic.substr(0, 10000), 7001)});
    add_pieces("Fibonacci", gen::fibonacci(n), {20, 1000, 100000});
    add_pieces("Thue-Morse", gen::thue_morse(n), {20, 1000, 100000});
    add_pieces("random, 26 letters, n = 10^7", gen::random_word(random, 10 * n, 26), {16});
    return all;
}

} // namespace bench
