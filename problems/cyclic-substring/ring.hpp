#ifndef KMP_RING_HPP
#define KMP_RING_HPP

#include "../../common/kmp_fast.hpp"

// Tells whether `word` lies inside some rotation of `ring`. The rotations are the pieces of
// ring + ring that are as long as the ring; a longer word would use some letter twice.
inline bool lies_on_ring(const std::string& ring, const std::string& word) {
    if (word.size() > ring.size()) return false;
    static std::string doubled; // kept between calls: fresh memory costs more than the search
    doubled.assign(ring).append(ring, 0, word.size()); // no word reaches further into the copy
    return kmp::fast::find_first(doubled, word) != kmp::npos;
}

#endif
