// The searches that kmp::fast is measured against. Each finds all matches, set-up included.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace bench {

using Starts = std::vector<std::size_t>;

// Returns nothing if the library refuses the pattern.
using FindAll = std::optional<Starts> (*)(const std::string& text, const std::string& pattern);

struct Peer {
    const char* name;
    FindAll find_all;   // null if the library is missing
    const char* remedy; // how to get it
};

Peer textbook_kmp();
Peer libc_memmem();
Peer boost_kmp();
Peer hyperscan();
Peer rust_memchr();
Peer stringzilla();

// All matches from a library that finds only the next one, or null.
template <class FindNext> Starts restarting(const std::string& text, FindNext find_next) {
    Starts starts;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); (at = find_next(at, end)) != nullptr; ++at)
        starts.push_back(at - text.data());
    return starts;
}

} // namespace bench
