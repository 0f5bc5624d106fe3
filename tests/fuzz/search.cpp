// libFuzzer target: every back end of kmp::fast must agree with kmp.hpp, and so must the search
// in integers and the list of powers.
#include "../../common/ints_fast.hpp"
#include "back_ends.hpp"
#include "powers.hpp"

#include <cstdlib>

// The bytes are instructions that append a letter or repeat what is there, so that short inputs
// reach the long, nearly periodic texts on which the filters and the border table start to work.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size < 6) return 0;
    std::vector<char> grown = {'a'};
    for (std::size_t i = 6; i + 1 < size && grown.size() < 20000; i += 2) {
        const std::size_t kind = data[i] % 4,
                          period = std::min<std::size_t>(1 + data[i] / 4, grown.size());
        if (kind == 0) grown.push_back(static_cast<char>(data[i + 1]));
        const std::size_t back = kind == 3 ? grown.size() / period : period;
        for (std::size_t left = data[i + 1] * (kind == 0   ? 0
                                               : kind == 1 ? 1
                                                           : 16);
             left > 0; --left)
            grown.push_back(grown[grown.size() - back]);
    }
    // Exact copies, so that AddressSanitizer sees a load past either end.
    const std::vector<char> text(grown.begin(), grown.end());
    const std::size_t from = (data[0] * 256 + data[1]) % text.size();
    const std::size_t m =
        std::min<std::size_t>(1 + data[2] * (1 + data[3] % 8), text.size() - from);
    std::vector<char> pattern(text.data() + from, text.data() + from + m);
    char& changed = pattern[data[4] * m / 256];
    changed = static_cast<char>(changed ^ data[5]);

    const auto expected = kmp::find_all(text, pattern);
    for (const auto& back_end : back_ends::usable())
        if (back_end.find_all({text.data(), text.size()}, {pattern.data(), m}) != expected)
            std::abort();

    // Four letters to a value, so that bytes often match across values.
    const auto values = [](const std::vector<char>& letters) {
        std::vector<int> all(letters.size() / sizeof(int));
        if (!all.empty()) std::memcpy(all.data(), letters.data(), all.size() * sizeof(int));
        return all;
    };
    if (kmp::fast::detail::find_values(values(text), values(pattern)) !=
        kmp::find_first(values(text), values(pattern)))
        std::abort();

    const std::string word(text.begin(), text.end());
    if (fast_powers(word) != plain_powers(word)) std::abort();
    return 0;
}
