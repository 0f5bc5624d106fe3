// Compares 64 bytes at once, on each kind of processor.
//
// In a Mask, bit i tells whether byte i is equal. A back end has four functions:
//     equal(bytes, letter)          the Mask of bytes[i] == letter
//     equal(bytes, others)          the Mask of bytes[i] == others[i]
//     narrow(hits, bytes, letter)   keeps only the hits where bytes[i] == letter
//     mask(hits)                    those hits as a Mask
// Its Hits hold a yes or no for each of `lanes` bytes in one register, and have ~ and |.
#ifndef KMP_VECTORS_HPP
#define KMP_VECTORS_HPP

#include "bits.hpp"

#if defined(KMP_BUILTINS) && defined(__SSE2__)
#define KMP_SSE2
#include <emmintrin.h>
// From version 8, GCC and clang can compile one function for AVX-512 and tell whether it will run;
// earlier GCCs do not ask whether the system has AVX switched on (bug 85100). On Windows, GCC does
// not align the stack for vectors wider than SSE2 (bug 54412).
#if __GNUC__ >= 8 || (defined(__clang__) && __clang_major__ >= 8)
#if defined(__x86_64__) && !defined(_WIN32) && !defined(__CYGWIN__)
#define KMP_AVX
#include <immintrin.h>
#endif
#endif
#endif

// Code written once must become part of each back end's function to be compiled for its processor.
#ifdef KMP_AVX
#define KMP_INLINE inline __attribute__((always_inline))
#else
#define KMP_INLINE inline
#endif

// An array of Hits stays in registers only if the loops over it are unrolled.
#if defined(KMP_BUILTINS) && defined(__clang__)
#define KMP_UNROLLED _Pragma("unroll 16")
#elif defined(KMP_BUILTINS) && __GNUC__ >= 8
#define KMP_UNROLLED _Pragma("GCC unroll 16")
#else
#define KMP_UNROLLED
#endif

namespace kmp {

namespace vectors {

const size_t width = 64;
const uint64_t each_byte = ~uint64_t(0) / 255; // 0x0101...01

struct Words {
    typedef Mask Hits;
    enum { lanes = 64 };
    // Adding 0x7f carries into a byte's top bit unless its other bits are 0. The product then
    // gathers the eight top bits in the highest byte.
    static Mask zeros(uint64_t word) {
        const uint64_t low = each_byte * 0x7f, gather = uint64_t(0x20408) << 32 | 0x10204081;
        return ~(((word & low) + low) | word | low) * gather >> 56;
    }
    static Mask equal(const char* bytes, char letter) {
        Mask mask = 0;
        for (int i = 0; i < 64; i += 8)
            mask |= zeros(load(bytes + i) ^ each_byte * (letter & 0xff)) << i;
        return mask;
    }
    static void narrow(Hits& hits, const char* bytes, char letter) { hits &= equal(bytes, letter); }
    static Mask mask(Hits hits) { return hits; }
    static Mask equal(const char* bytes, const char* others) {
        Mask mask = 0;
        for (int i = 0; i < 64; i += 8) mask |= zeros(load(bytes + i) ^ load(others + i)) << i;
        return mask;
    }
};

#ifdef KMP_SSE2
struct Sse2 {
    typedef __m128i Hits;
    enum { lanes = 16 };
    static __m128i get(const char* at) { return _mm_loadu_si128((const __m128i*)at); }
    static void narrow(Hits& hits, const char* bytes, char letter) {
        hits &= _mm_cmpeq_epi8(get(bytes), _mm_set1_epi8(letter));
    }
    static Mask mask(const Hits& hits) { return unsigned(_mm_movemask_epi8(hits)); }
    static Mask part(const char* at, __m128i other) { return mask(_mm_cmpeq_epi8(get(at), other)); }
    static Mask equal(const char* a, char letter) {
        const __m128i b = _mm_set1_epi8(letter);
        return part(a, b) | part(a + 16, b) << 16 | part(a + 32, b) << 32 | part(a + 48, b) << 48;
    }
    static Mask equal(const char* a, const char* b) {
        return part(a, get(b)) | part(a + 16, get(b + 16)) << 16 | part(a + 32, get(b + 32)) << 32 |
               part(a + 48, get(b + 48)) << 48;
    }
};
typedef Sse2 Baseline; // the best that needs no check at run time
#else
typedef Words Baseline;
#endif

#ifdef KMP_AVX
#define KMP_AVX2 __attribute__((target("avx2,bmi")))
struct Avx2 {
    typedef __m256i Hits;
    enum { lanes = 32 };
    static bool usable() { return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi"); }
    KMP_AVX2 static __m256i get(const char* at) { return _mm256_loadu_si256((const __m256i*)at); }
    KMP_AVX2 static void narrow(Hits& hits, const char* bytes, char letter) {
        hits &= _mm256_cmpeq_epi8(get(bytes), _mm256_set1_epi8(letter));
    }
    KMP_AVX2 static Mask mask(const Hits& hits) { return unsigned(_mm256_movemask_epi8(hits)); }
    KMP_AVX2 static Mask part(const char* at, __m256i other) {
        return mask(_mm256_cmpeq_epi8(get(at), other));
    }
    KMP_AVX2 static Mask equal(const char* a, char letter) {
        return part(a, _mm256_set1_epi8(letter)) | part(a + 32, _mm256_set1_epi8(letter)) << 32;
    }
    KMP_AVX2 static Mask equal(const char* a, const char* b) {
        return part(a, get(b)) | part(a + 32, get(b + 32)) << 32;
    }
};

#define KMP_AVX512 __attribute__((target("avx512bw,bmi")))
struct Avx512 {
    typedef Mask Hits;
    enum { lanes = 64 };
    static bool usable() { return __builtin_cpu_supports("avx512bw") && Avx2::usable(); }
    KMP_AVX512 static Mask equal(const char* a, char letter) {
        return _mm512_cmpeq_epi8_mask(_mm512_loadu_si512(a), _mm512_set1_epi8(letter));
    }
    KMP_AVX512 static void narrow(Hits& hits, const char* a, char letter) {
        hits &= equal(a, letter);
    }
    static Mask mask(Hits hits) { return hits; }
    KMP_AVX512 static Mask equal(const char* a, const char* b) {
        return _mm512_cmpeq_epi8_mask(_mm512_loadu_si512(a), _mm512_loadu_si512(b));
    }
};
#endif

} // namespace vectors
} // namespace kmp

#endif
