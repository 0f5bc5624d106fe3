// Seeded random numbers that are the same on every machine, which <random>'s distributions are not.
//
// Never draw twice among the arguments of one call, or on both sides of a `+`. Compilers work
// those out in different orders.
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace gen {

// The SplitMix64 generator.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    // From 0 to bound - 1.
    std::size_t below(std::size_t bound) {
        assert(bound > 0);
        std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
        bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
        bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
        return (bits ^ bits >> 31) % bound;
    }
    std::size_t between(std::size_t least, std::size_t most) {
        return least + below(most - least + 1);
    }
    bool one_in(std::size_t times) { return below(times) == 0; }

private:
    std::uint64_t state_;
};

template <class Item> void shuffle(std::vector<Item>& items, Random& random) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[random.below(i)]);
}

} // namespace gen
