// Runs kmp::fast on a chosen back end, for the unit tests and the fuzzer.
#pragma once

#include "../../common/kmp_fast.hpp"

namespace back_ends {

using kmp::fast::detail::KeepAll;
using kmp::filters::Bytes;

struct BackEnd {
    const char* name;
    void (*search)(Bytes text, Bytes pattern, KeepAll& sink);

    std::vector<std::size_t> find_all(Bytes text, Bytes pattern) const {
        std::vector<std::size_t> starts;
        KeepAll sink = {starts};
        search(text, pattern, sink);
        return starts;
    }
};

// All that this processor has.
inline std::vector<BackEnd> usable() {
    using namespace kmp::fast::detail;
    std::vector<BackEnd> all = {{"words", search_with<kmp::vectors::Words>}};
#ifdef KMP_SSE2
    all.push_back({"SSE2", search_with<kmp::vectors::Sse2>});
#endif
#ifdef KMP_AVX
    if (kmp::vectors::Avx2::usable()) all.push_back({"AVX2", search_avx2});
    if (kmp::vectors::Avx512::usable()) all.push_back({"AVX-512", search_avx512});
#endif
    return all;
}

} // namespace back_ends
