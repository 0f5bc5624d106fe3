// The peers that are built with the project's own flags.
#include "peers.hpp"

#include "textbook.hpp"

#include <cstring>

#if __has_include(<boost/algorithm/searching/knuth_morris_pratt.hpp>)
#define HAVE_BOOST
#include <boost/algorithm/searching/knuth_morris_pratt.hpp>
#endif
#ifdef HAVE_HYPERSCAN
#include <hs.h>
#endif

#ifdef HAVE_RUST_MEMCHR
// In rust_memchr.rs.
extern "C" void rust_for_each_match(const char* text, std::size_t n, const char* pattern,
                                    std::size_t m, void (*visit)(void* context, std::size_t start),
                                    void* context);
#endif

namespace bench {

Peer textbook_kmp() {
    const FindAll find_all = [](const std::string& text, const std::string& pattern) {
        Starts starts;
        std::vector<int> fail(pattern.size());
        textbook::search(text.data(), static_cast<int>(text.size()), pattern.data(),
                         static_cast<int>(pattern.size()), fail.data(), [&](int start) {
                             starts.push_back(start);
                             return true;
                         });
        return std::optional(std::move(starts));
    };
    return {"textbook", find_all, ""};
}

Peer libc_memmem() {
    const FindAll find_all = [](const std::string& text, const std::string& pattern) {
        return std::optional(restarting(text, [&](const char* at, const char* end) {
            return static_cast<const char*>(memmem(at, end - at, pattern.data(), pattern.size()));
        }));
    };
    return {"memmem", find_all, ""};
}

Peer boost_kmp() {
    FindAll find_all = nullptr;
#ifdef HAVE_BOOST
    find_all = [](const std::string& text, const std::string& pattern) {
        const boost::algorithm::knuth_morris_pratt<const char*> search(
            pattern.data(), pattern.data() + pattern.size());
        return std::optional(restarting(text, [&](const char* at, const char* end) {
            at = search(at, end).first;
            return at == end ? nullptr : at;
        }));
    };
#endif
    return {"Boost", find_all, "install libboost-dev"};
}

Peer hyperscan() {
    FindAll find_all = nullptr;
#ifdef HAVE_HYPERSCAN
    find_all = [](const std::string& text, const std::string& pattern) -> std::optional<Starts> {
        hs_database_t* database = nullptr;
        hs_compile_error_t* error = nullptr;
        if (hs_compile_lit(pattern.data(), 0, pattern.size(), HS_MODE_BLOCK, nullptr, &database,
                           &error) != HS_SUCCESS) {
            hs_free_compile_error(error);
            return std::nullopt;
        }
        hs_scratch_t* scratch = nullptr;
        hs_alloc_scratch(database, &scratch);
        Starts starts;
        const auto keep_end = [](unsigned, unsigned long long, unsigned long long end, unsigned,
                                 void* ends) {
            static_cast<Starts*>(ends)->push_back(end);
            return 0;
        };
        hs_scan(database, text.data(), text.size(), 0, scratch, keep_end, &starts);
        for (std::size_t& start : starts) start -= pattern.size();
        hs_free_scratch(scratch);
        hs_free_database(database);
        return starts;
    };
#endif
    return {"Hyperscan", find_all, "install libhyperscan-dev and pkg-config"};
}

Peer rust_memchr() {
    FindAll find_all = nullptr;
#ifdef HAVE_RUST_MEMCHR
    find_all = [](const std::string& text, const std::string& pattern) {
        Starts starts;
        const auto keep = [](void* all, std::size_t start) {
            static_cast<Starts*>(all)->push_back(start);
        };
        rust_for_each_match(text.data(), text.size(), pattern.data(), pattern.size(), keep,
                            &starts);
        return std::optional(std::move(starts));
    };
#endif
    return {"Rust memchr", find_all, "install rustc and librust-memchr-dev"};
}

} // namespace bench
