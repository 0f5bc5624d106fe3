// libFuzzer target: io::Input must agree with the reference on any bytes, cut in any way.
#include "transcript.hpp"

#include <cstdlib>

// The first six bytes pick the cuts, the limit, the byte-order mark and the reads; the rest is the
// input.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size < 6) return 0;
    const std::string bytes =
        (data[2] % 2 ? "\xef\xbb\xbf" : "") + std::string(data + 6, data + size);
    const std::size_t largest_chunk = std::size_t{1} << data[0] % 12,
                      limit = data[1] % 2 ? io::max_length : 9 + data[1];
    std::string script;
    for (int i = 0; i < 30; ++i) script += "lswina"[data[3 + i % 3] % 6];
    if (transcript::actual({bytes, largest_chunk, data[0]}, script, limit) !=
        transcript::expected(bytes, script, limit))
        std::abort();
    return 0;
}
